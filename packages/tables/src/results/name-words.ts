/** The words of a name, in lower case: "MetricName", "metric_name" and "Metric name" have the same. */
export function wordsOf(name: string): string[] {
  const spaced = name.normalize("NFKC").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/[\p{L}\d±]+/gu) ?? [];
}
