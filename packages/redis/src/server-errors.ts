import type { Server } from "./server.ts";

/** Errors that Redis gives only around a restart. */
const TRANSIENT = /^(LOADING|NOSCRIPT|BUSY|TRYAGAIN)/;

/** Within a script, a denial does not begin with NOPERM. */
const DENIED = /NOPERM|user executing the script|ACL failure/;

/** Errors that no retry will mend. */
const REFUSED =
  /^(WRONGPASS|NOAUTH|READONLY|MOVED|CROSSSLOT|CLUSTERDOWN)|unknown (Redis )?command|version needs/i;

const ACL_RULES = "~pdt:* &pdt:* +@all -@dangerous +info";

/** An error of ioredis holds its command, which may hold the password, so only its words are kept. */
export function describeFault(server: Server, error: unknown): string {
  const { code, message } = Object(error);
  const text = String(message || code || error);
  if (/^NOAUTH/.test(text)) return "it needs a password; give one in the URL or PDT_REDIS_PASSWORD";
  if (/^WRONGPASS/.test(text)) return "it refused the user or password";
  if (code === "ECONNREFUSED") return "the connection was refused; is it running?";
  if (DENIED.test(text)) {
    return `${text.replace(/ script: .*/s, "")}; give the user the ACL rules ${ACL_RULES}`;
  }
  if (/^READONLY/.test(text)) return "it is a read-only replica; name its primary";
  if (/^(MOVED|CROSSSLOT|CLUSTERDOWN)/.test(text)) return "it is a cluster, which is not supported";
  if (/certificate/i.test(text)) return `${text}; name a private CA in NODE_EXTRA_CA_CERTS`;
  // A server that does not know a command repeats its arguments.
  if (/with args beginning/.test(text)) return text.replace(/,? with args beginning.*/s, "");
  return server.options.password ? text.replaceAll(server.options.password, "***") : text;
}

/** `error` as its user should see it. A RangeError is our own. */
export function explainFault(server: Server, error: unknown): Error {
  if (error instanceof RangeError) return error;
  return new Error(`Redis at ${server.name}: ${describeFault(server, error)}`);
}

/** Whether the command may work once Redis is back. */
export function isTransient(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === "ReplyError" ? TRANSIENT.test(message) : /connection/i.test(message);
}

/** Whether this Redis, as it is set up, will never allow the command. */
export function isRefusal(error: unknown): boolean {
  const { message } = Object(error);
  return DENIED.test(message) || REFUSED.test(message);
}
