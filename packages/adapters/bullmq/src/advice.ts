/** The fix for what Redis or the connection said. The first that matches is taken. */
const fixes: readonly (readonly [RegExp, string])[] = [
  [
    /cluster|\b(MOVED|CROSSSLOT)\b/i,
    'The queue needs a single server: use a Redis that does not run in cluster mode.',
  ],
  [
    /\bOOM\b/,
    "Redis is out of memory, and must hold the study's columns: raise its maxmemory, or free some.",
  ],
  [/\b(NOAUTH|WRONGPASS|AUTH)\b/, "Check the URL's user name and password."],
  [/\bNOPERM\b/, 'Allow its user all commands on the keys that start with "riesz:".'],
  [/\b(READONLY|MASTERDOWN)\b/, 'It is a replica: give the address of the primary.'],
  [/\bMISCONF\b/, 'It refuses writes because it cannot save: see its log and its disk.'],
  [/\b(LOADING|BUSY)\b/, 'Try again when it is ready.'],
  [/DB index/, 'Choose a lower database number at the end of the URL.'],
  [
    /certificate|altnames/i,
    "Use the host name on its certificate, and give a private authority's in NODE_EXTRA_CA_CERTS.",
  ],
  [/\b(ENOTFOUND|EAI_AGAIN)\b/, "Check the URL's host."],
  [/lost the job/, 'Check that it has not restarted, and that its maxmemory-policy is noeviction.'],
];

export const adviseOn = (reason: string): string =>
  fixes.find(([pattern]) => pattern.test(reason))?.[1] ??
  "Check that it is running, the URL's port, and whether it takes redis:// or, with TLS, rediss://.";
