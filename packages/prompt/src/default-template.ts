/** The template of `prompt()`. Only `input` is required. */
export const DEFAULT_TEMPLATE = `{{#if (or instructions tools context format)}}
{{#system}}
{{#if instructions}}
{{instructions}}
{{/if}}
{{#if tools}}
<tools>
{{#each tools}}
{{@number}}. {{this}}
{{/each}}
</tools>
{{/if}}
{{#if context}}
<context>
{{context}}
</context>
{{/if}}
{{#if format}}
{{format}}
{{/if}}
{{/system}}
{{/if}}
{{#each (default examples null)}}
{{#user}}{{input}}{{/user}}
{{#assistant}}{{output}}{{/assistant}}
{{/each}}
{{#each (default history null)}}
{{#message role}}{{content}}{{/message}}
{{/each}}
{{#user}}{{input}}{{/user}}`;
