export function printTaskKey({ kind, name }: { kind: string; name: string }): string {
  return `print ${kind} ${name}`;
}
