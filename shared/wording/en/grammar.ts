// English plurals and lists. Only the English catalogue uses these, since each language has its own.

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount} ${amount === 1 ? one : many}`;
}
