// Why a database cannot be used, and what to do about it, without its password.
import { messageOf } from "../src/base/failure.js";

const UNKNOWN_AUTHORITY = new Set([
  "DEPTH_ZERO_SELF_SIGNED_CERT",
  "SELF_SIGNED_CERT_IN_CHAIN",
  "UNABLE_TO_GET_ISSUER_CERT",
  "UNABLE_TO_GET_ISSUER_CERT_LOCALLY",
  "UNABLE_TO_VERIFY_LEAF_SIGNATURE",
  "CERT_SIGNATURE_FAILURE",
]);

/** A `/`, `?` or `#` ends the host's part, so the rest of such a password is taken for a host, a port or a database. */
function hasUnescapedPassword(url: string): boolean {
  const password = /^[^/]*\/\/[^:/]*:(.*)@/.exec(url)?.[1] ?? "";
  return /[/?#]/.test(password) && !/\?\w+=/.test(password);
}

function adviceFor(url: string, error: unknown): string {
  const { code = "", syscall } = (error ?? {}) as NodeJS.ErrnoException;
  const message = messageOf(error);
  if (UNKNOWN_AUTHORITY.has(code)) {
    if (/[?&]sslrootcert=/.test(url))
      return "the file that sslrootcert names in DATABASE_URL does not hold this server's certificate authority. Download the CA certificate from your database's host again";
    return (
      "its certificate comes from an authority that this machine does not know. Download the CA certificate from your " +
      "database's host, and add &sslrootcert=/path/to/ca.pem after sslmode in DATABASE_URL. If the host offers none, " +
      "use sslmode=no-verify, which encrypts but does not check who answers"
    );
  }
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID")
    return "use the host name of its certificate in DATABASE_URL. To check only the authority in sslrootcert, use sslmode=verify-ca&uselibpqcompat=true";
  if (code === "CERT_HAS_EXPIRED" || code === "CERT_NOT_YET_VALID")
    return "check this machine's clock, and ask your database's host for a current certificate";
  if (syscall === "open" || code === "EISDIR")
    return "give the full path of a readable file as sslrootcert, sslcert or sslkey in DATABASE_URL";
  if (message.includes("does not support SSL"))
    return "turn on TLS at the server or, on a network that you trust, use sslmode=disable in DATABASE_URL";
  if (/no encryption|SSL off|SSL.* required|connection is insecure/i.test(message))
    return "if it takes only encrypted connections, add ?sslmode=require to DATABASE_URL";
  return "check DATABASE_URL";
}

export function databaseAdvice(url: string, error: unknown): string {
  // The cause is left out, because it may quote a part of the password.
  if (hasUnescapedPassword(url))
    return "Cannot use the database: in the password in DATABASE_URL, write / as %2F, ? as %3F, # as %23 and @ as %40.";
  return `Cannot use the database (${messageOf(error)}): ${adviceFor(url, error)}.`;
}
