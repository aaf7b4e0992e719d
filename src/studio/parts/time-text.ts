/** In the teacher's own zone. The month is a word, so that nobody takes it for the day. */
export function timeText(time: number | string): string {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}
