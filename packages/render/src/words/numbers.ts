export function formatNumber(value: number, digits: number = 7): string {
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

export const formatCount = (count: number): string => count.toLocaleString("en");

export const plural = (count: number, noun: string): string => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
