const MB = 1024 * 1024;

export const CLASS_LIMITS = {
  /** Each of a role's names. */
  roleCharacters: 200,
  /** A hand-in, or a text with pasted codes. */
  handInBytes: 5 * MB,
  zipBytes: 500 * MB,
  /** What one zip, or one text with codes, may unpack to. */
  unpackedBytes: 500 * MB,
  files: 50_000,
  zipNesting: 3,
  historyBytes: 100 * MB,
  /** One marker's file. */
  marksBytes: 200 * MB,
  /** A comment, or what a marker types. */
  commentCharacters: 2000,
} as const;
