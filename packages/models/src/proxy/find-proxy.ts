import { BlockList, isIP } from "node:net";
import { unescape as decodeLeniently } from "node:querystring";
import { InputError } from "@kit/core";

/** Where both letter cases are set, the lower one wins, as it does for curl. */
const VARIABLES = { "https:": ["https_proxy", "HTTPS_PROXY"], "http:": ["http_proxy", "HTTP_PROXY"] };
const ALL_VARIABLES = Object.values(VARIABLES).flat();

/** To a proxy, these would mean the proxy's own machine. */
const THIS_MACHINE = ["localhost", "127.0.0.0/8", "0.0.0.0", "::1"];

export interface ProxyServer {
  /** The variable that names it. Messages give this, since the address may hold a password. */
  variable: string;
  url: URL;
  /** The value of the `proxy-authorization` header. */
  authorization?: string;
}

const isSet = (variable: string) => Boolean(process.env[variable]?.trim());

export const anyProxyIsSet = () => ALL_VARIABLES.some(isSet);

/** An address without a scheme, such as `proxy.example.com:3128`, is common and means HTTP. */
function readProxy(variable: string): ProxyServer | undefined {
  const given = process.env[variable]?.trim() ?? "";
  const address = given.includes("://") ? given : `http://${given}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // A slash or a hash in a password makes the start of it pass for the host.
  if (!url || !/^https?:$/.test(url.protocol) || `${url.pathname}${url.search}${url.hash}`.includes("@"))
    return undefined;
  const login = `${decodeLeniently(url.username)}:${decodeLeniently(url.password)}`;
  const authorization = login === ":" ? undefined : `Basic ${Buffer.from(login).toString("base64")}`;
  return { variable, url, authorization };
}

function isInRange(address: string, range: string): boolean {
  const [first = "", bits] = range.split("/");
  const version = isIP(first);
  const widest = version === 6 ? 128 : 32;
  if (version !== isIP(address) || !/^\d*$/.test(bits ?? "") || Number(bits) > widest) return false;
  const family = version === 6 ? "ipv6" : "ipv4";
  const list = new BlockList();
  list.addSubnet(first, bits ? Number(bits) : widest, family);
  return list.check(address, family);
}

/** Whether one entry of `NO_PROXY` covers a URL. A name covers its subdomains too. */
function covers(entry: string, { hostname, port, protocol }: URL): boolean {
  if (entry === "*") return true;
  const [, name = entry, onlyPort] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (onlyPort && onlyPort !== (port || (protocol === "https:" ? "443" : "80"))) return false;
  const bare = (text: string) => text.replace(/^\[|\]$|^\*?\.|\.$/g, "");
  const host = bare(hostname);
  return isIP(host) ? isInRange(host, bare(name)) : `.${host}`.endsWith(`.${bare(name)}`);
}

/** The proxy that the environment names for a URL. Undefined when the request goes straight to its server. */
export function findProxy(target: URL): ProxyServer | undefined {
  const variable = VARIABLES[target.protocol as keyof typeof VARIABLES]?.find(isSet);
  if (!variable) return undefined;
  const exempt = (process.env.no_proxy || process.env.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
  if ([...THIS_MACHINE, ...exempt].some((entry) => entry && covers(entry, target))) return undefined;
  const proxy = readProxy(variable);
  if (proxy) return proxy;
  throw new InputError(
    "invalid_option",
    `${variable} is not the address of an HTTP proxy. Write it like http://user:password@host:3128, with any other sign in the password percent-encoded, or add ${target.hostname} to NO_PROXY.`,
  );
}

/** Text to keep out of errors, since a proxy's error page may quote the request that it refused. */
export function proxySecrets(): (string | undefined)[] {
  const proxies = ALL_VARIABLES.filter(isSet).flatMap((variable) => readProxy(variable) ?? []);
  return proxies.flatMap(({ url, authorization }) => [authorization, url.password, decodeLeniently(url.password)]);
}
