// The Russian symbols of units, as their international ones.

const pairs = (list: string) => new Map(list.split(" ").map((pair) => pair.split(":") as [string, string]));

const PREFIXES = pairs("п:p н:n мк:μ м:m с:c д:d г:h к:k М:M Г:G Т:T");
const PREFIXED = pairs(
  "м:m г:g с:s А:A К:K моль:mol кд:cd Н:N Дж:J Вт:W В:V Ом:ohm Па:Pa Гц:Hz Кл:C Ф:F Гн:H Тл:T Вб:Wb См:S л:L " +
    "эВ:eV кал:cal бар:bar рад:rad бит:b байт:B Б:B Бк:Bq Гр:Gy Зв:Sv лм:lm лк:lx Втч:Wh Ки:Ci бэр:rem вар:var",
);
const PLAIN = pairs(
  "т:tonne ч:h час:h часа:h часов:h мин:min сек:s сут:day дн:day год:year года:year лет:year га:hectare атм:atm " +
    "об:rev град:deg градус:deg градуса:deg градусов:deg руб:RUB дБ:dB С:C Кбит:kb Кбайт:kB КБ:kB",
);

function international(word: string): string {
  const whole = PLAIN.get(word) ?? PREFIXED.get(word);
  if (whole) return whole;
  for (const [prefix, latin] of PREFIXES) {
    const unit = word.startsWith(prefix) && PREFIXED.get(word.slice(prefix.length));
    if (unit) return latin + unit;
  }
  return word;
}

export function withoutCyrillic(text: string): string {
  return text.replace(/мм\.? ?рт\.? ?ст\.?/g, "mmHg").replace(/\p{Script=Cyrillic}+/gu, international);
}
