/** What an NMTOKEN may hold in every edition of XML 1.0: schema validators still go by the tables of the older ones. */
const NOT_IN_TOKEN =
  /[^\w.:\-À-ÖØ-öø-ıĴ-ľŁ-ňŊ-žƠ-ưǍ-ǰǺ-ȗḀ-ẛẠ-ỹΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќў-ҁҐ-ӄא-תء-غف-يぁ-ゔァ-ヺー一-龥가-힣]+/gu;

/** A name that is a token stays the id, since NetworkX goes by ids. Others become one: "Bo_Lind", "Bo_Lind.2". */
export function graphmlIds(names: readonly string[]): string[] {
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    const stem = name.replace(NOT_IN_TOKEN, '_');
    if (stem === name) return name;
    let [id, number] = [stem, lastNumber.get(stem) ?? 1];
    while (taken.has(id)) id = `${stem}.${++number}`;
    lastNumber.set(stem, number);
    taken.add(id);
    return id;
  });
}
