const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Four letters or digits, as TestBank makes them. It differs from each id that is taken by more than case. */
export function newTestBankId(
  taken: Iterable<string>,
  draw = (below: number) => Math.floor(Math.random() * below),
): string {
  const known = new Set([...taken].map((id) => id.toLowerCase()));
  for (;;) {
    const id = Array.from({ length: 4 }, () => ALPHABET[draw(ALPHABET.length)]).join("");
    // Windows keeps these names for its devices.
    if (!known.has(id.toLowerCase()) && !/^(com|lpt)\d$/i.test(id)) return id;
  }
}
