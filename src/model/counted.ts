/** Such as "1 seed" or "2 seeds", for messages to authors and teachers. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
