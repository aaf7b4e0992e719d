const plain = (text: string) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether a text has every word of the query, whatever the case and the accents. */
export function matcher(query: string): (text: string) => boolean {
  const words = plain(query).split(/\s+/).filter(Boolean);
  return (text) => {
    const searched = words.length > 0 ? plain(text) : "";
    return words.every((word) => searched.includes(word));
  };
}
