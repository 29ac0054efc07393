export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #fff; --card: #f5f7fa; --text: #17202b; --soft: #535e6d; --line: #d9dee6; --accent: #1259c3;
  --good: #116932; --good-back: #dcf5e3; --bad: #ab1f28; --bad-back: #fde4e4;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11151b; --card: #1a202a; --text: #e8ecf2; --soft: #a3aebd; --line: #333c4a; --accent: #7fb2ff;
    --good: #7fdc9b; --good-back: #163322; --bad: #ff9d9d; --bad-back: #411c20;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 62rem; margin: auto; padding: 2rem 1.25rem 4rem; }
h1 { font-size: clamp(1.4rem, 4vw, 2rem); line-height: 1.25; margin: 0.25rem 0 0.75rem; }
h2 { font-size: 1.3rem; margin: 2.5rem 0 0.5rem; }
h3 { font-size: 1rem; margin: 0; }
p { margin: 0.5rem 0; }
a { color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.eyebrow, .soft, dt, th, figcaption { color: var(--soft); }
.eyebrow, .soft, figcaption, table, nav { font-size: 0.9rem; }
.lead { font-size: 1.1rem; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; margin-top: 1.25rem; }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: 0.75rem; margin: 1.25rem 0 0; }
.card, .figures div { background: var(--card); border-radius: 10px; padding: 0.9rem 1rem; }
.card { margin: 0.75rem 0; }
dt { font-size: 0.85rem; }
dd { margin: 0; }
dd b { display: block; font-size: 1.35rem; }
.warning { border-left: 4px solid var(--bad); padding-left: 0.75rem; }
.bar { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center; justify-content: space-between; }
button, input, select { font: inherit; color: inherit; background: var(--page); border: 1px solid var(--soft); border-radius: 6px; padding: 0.3rem 0.75rem; }
button:enabled, summary { cursor: pointer; }
button:disabled { opacity: 0.5; }
form.bar { justify-content: start; margin: 0.75rem 0; }
pre { font: 0.9rem/1.6 ui-monospace, monospace; white-space: pre-wrap; margin: 0.5rem 0 0; }
ins, .tag.fixed, .tag.kept { background: var(--good-back); color: var(--good); text-decoration: none; }
del, .tag.broken { background: var(--bad-back); color: var(--bad); }
.tag { border-radius: 1rem; padding: 0.1rem 0.6rem; font-size: 0.85rem; white-space: nowrap; }

.scroll { overflow: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: 0.45rem 0.6rem; border-bottom: 1px solid var(--line); overflow-wrap: break-word; }
th { font-weight: 600; }
td span { white-space: pre-wrap; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.rows td:first-child { width: 46%; overflow-wrap: anywhere; }
.test-rows, .parts, .mistakes { table-layout: fixed; }
.test-rows th:first-child { width: 25%; }
.test-rows th:last-child { width: 6.5rem; }
.test-rows td, .parts th, .mistakes td { overflow-wrap: anywhere; }
.test-rows td + td div { padding-left: 0.75rem; text-indent: -0.75rem; }
.test-rows img { max-width: min(100%, 10rem); max-height: 7rem; margin: 0.25rem 0.25rem 0 0; border-radius: 4px; }
mark { background: var(--bad-back); color: var(--bad); white-space: pre-wrap; border-radius: 3px; }
mark.wrong { text-decoration: underline dotted; }
mark.missing { background: none; font-style: italic; }
.note { color: var(--soft); }
#row-filters label { display: flex; align-items: center; gap: 0.5rem; max-width: 100%; white-space: nowrap; }
#row-filters :is(select, input) { min-width: 0; max-width: 22rem; text-overflow: ellipsis; }
.parts thead th:first-child { width: 42%; }
.parts thead th:nth-child(2) { width: 10%; }
.parts tbody th { font-weight: 400; }
.rose { color: var(--good); }
.fell { color: var(--bad); }
.mistakes th.number { width: 5rem; white-space: nowrap; }
.pager { justify-content: end; margin-top: 0.75rem; }
.confusion { width: auto; }
.confusion td, .confusion thead th { text-align: center; min-width: 3rem; }
.confusion a { display: block; color: inherit; }
.confusion tbody th { position: sticky; left: 0; background: var(--page); }
.confusion .right { background: color-mix(in srgb, var(--good-back) var(--share), transparent); }
.confusion .wrong { background: color-mix(in srgb, var(--bad-back) var(--share), transparent); }
.side-by-side { display: flex; flex-wrap: wrap; gap: 1rem 3rem; }
.side-by-side .scroll { max-width: 100%; }
caption { text-align: left; font-weight: 600; padding: 0.4rem 0.6rem; }

figure { margin: 1rem 0; }
.chart { display: block; overflow: visible; width: calc(100% - 4rem); height: 200px; margin: 1rem 1rem 3.25rem 3rem; font-size: 0.8rem; }
.chart text { fill: var(--soft); }
.chart line { stroke: var(--line); }
.chart .best { stroke: var(--accent); stroke-width: 2.5; stroke-linecap: round; }
.chart circle { fill: var(--page); stroke: var(--soft); stroke-width: 1.5; }
.chart .kept { fill: var(--accent); stroke: var(--accent); }
.chart.choices { height: 260px; }
.choices .interval { stroke: var(--soft); stroke-width: 2; stroke-linecap: round; }
.choices .apart { stroke: var(--soft); stroke-dasharray: 3 4; }
.choices .mark text { fill: var(--text); font-weight: 600; }
.choices .recommended circle { fill: var(--accent); stroke: var(--accent); }
.choices .recommended .interval { stroke: var(--accent); }
.choices .recommended text { fill: var(--page); }
.choice-list thead th { white-space: nowrap; }
.choice-list tbody th { color: var(--text); overflow-wrap: anywhere; }
.choice-list .soft { display: block; font-weight: 400; }
.candidate { border-bottom: 1px solid var(--line); padding: 0.5rem 0.25rem; }
.candidate summary b { display: inline-block; min-width: 3.5rem; }
.candidate[open] > :not(summary) { margin-left: 1rem; }

.picture svg { display: block; margin: auto; }
.picture .graph > polygon { fill: transparent; }
.picture .node { cursor: pointer; }
.picture text { fill: var(--text); }
.picture .node :is(path, polygon, polyline) { fill: var(--card); stroke: var(--soft); }
.picture .node[aria-pressed="true"] :is(path, polygon, polyline) { stroke: var(--accent); stroke-width: 3; }
.picture .edge path { stroke: var(--soft); }
.picture .edge polygon { fill: var(--soft); stroke: var(--soft); }

@media (max-width: 40rem) {
  .rows thead { display: none; }
  .rows tr, .rows td { display: block; }
  .rows tr { border-bottom: 1px solid var(--line); padding: 0.5rem 0; }
  .rows td, .rows td:first-child { width: auto; border: 0; padding: 0.1rem 0; }
  .rows td[data-label]::before { content: attr(data-label) ": "; color: var(--soft); }
  .test-rows td[data-label] { position: relative; padding-left: 4.25rem; min-height: 1.5rem; }
  .test-rows td[data-label]::before { position: absolute; left: 0; }
  .choice-list tbody th { display: block; border: 0; padding: 0.1rem 0; }
  .choice-list .number { text-align: left; }
  .parts thead { display: none; }
  .parts tr { display: grid; grid-template-columns: 2.5rem repeat(3, 1fr); column-gap: 0.4rem; border-bottom: 1px solid var(--line); padding: 0.4rem 0; }
  .parts tbody th { grid-column: 1 / -1; }
  .parts tbody :is(th, td) { border: 0; padding: 0.1rem 0; text-align: left; }
  .parts td { font-size: 0.78rem; }
  .parts td::before { content: attr(data-label); display: block; color: var(--soft); }
  .mistakes :is(th, td), .confusion :is(th, td) { padding: 0.4rem 0.25rem; }
  .mistakes th.number { width: 4rem; }
  .confusion td, .confusion thead th { min-width: 1.6rem; }
}
@media print { nav, button, form { display: none; } }
`;
