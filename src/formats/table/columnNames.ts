import type { ColumnRole } from "../import/contents";
import { objectKeys } from "../import/fieldValues";
import { compulsoryWords } from "../import/placeWords";
import { plainWords, wholly } from "../import/plainWords";

const angle = (sides: string): string => `( ?(d|deg|degrees|dd|dm|dms|ddmm(ss)?)( m+)?)?( (${sides}))*`;

/** Where two columns claim a role, the earlier pattern wins: "code" before "name" before "no". */
const patterns: readonly (readonly [ColumnRole, string])[] = [
  [
    "newcode",
    "new ?(control ?)?(code|id|no|nr|number|name)|new|renamed?( to| as)?|neuer code|ny kode?|nouveau code",
  ],
  [
    "code",
    "(old|current|former) ?(control ?)?(code|id|no|nr|number|name)|old|alter code|gamm[ae]l kode?|ancien code",
  ],
  ["code", "(control ?)?codes?|kod|kode|koodi|codigo|codice|код|コード|代码|代碼"],
  [
    "code",
    "(control|checkpoint|cp)s?( ?(id|no|nr|number|#))?|post|posten|kontroll?|kontrola|rasti|balise|poste|кп|コントロール(番号)?|[点點][号號]|检查点|檢查點",
  ],
  ["code", "id|station|place|waypoint|label"],
  ["code", "(control )?name|navn|namn|nom|nimi"],
  ["code", "no|nr|num|number|nummer|#|番号|编号|編號"],
  ["kind", "(control ?)?(kind|type)|typ|role|art|тип"],
  [
    "points",
    "(control ?)?(points|scores?|pts|(point )?value)|worth|poeng|poang|punkte|pisteet|body|punkty|puntos|punti|pontos|punten|очки|баллы|得点|点数|配点|分数|分數|分值",
  ],
  ["points", "point|prize|reward|profit"],
  [
    "opens",
    "(window ?|time ?)?(opens?|opening|opened|earliest)( ?(time|at|from))?|(window|tw|time) ?(start|from|begin)|(start|ready) ?time|available from|apner|oppnar|offnet|ouverture|aukeaa",
  ],
  [
    "closes",
    "(window ?|time ?)?(closes?|closing|closed|latest)( ?(time|at))?|(window|tw|time) ?(end|to)|(end|due) ?(time|date)|(open |available )?until|open to|deadline|stenger|stanger|schließt|schliesst|fermeture|sulkeutuu",
  ],
  ["compulsory", `(is )?(${compulsoryWords})( control)?`],
  ["group", "(groups?|set|pair)( ?name)?|gruppe|grupp|groupe|grupo|gruppo|ryhmä|skupina"],
  ["bonus", "((group|set|pair) ?)?bonus( points)?|gruppenbonus"],
  ["best", "(group ?)?(counts? ?best|best( n)?( counts?)?|cap|max counted)"],
  ["window", "(time ?)?window|zeitfenster|tidsvindu"],
  [
    "lat",
    `((gps |n |s |north |south )?(lat|latitude)|deg(rees)? (n|s|north|south)|breite|breitengrad|breddegrad|latitud|широта|緯度|纬度)${angle("n|s|north|south")}`,
  ],
  [
    "lng",
    `((gps |e |w |east |west )?(lng|lon|long|longitude)|deg(rees)? (e|w|east|west)|lange|langengrad|lengdegrad|longitud|долгота|経度|经度|經度)${angle("e|w|east|west")}`,
  ],
  ["x", "(utm |map |grid )?(x|(east|west)(ings?)?)( ?coord(inate)?)?|e|ost|øst|rechtswert"],
  ["y", "(utm |map |grid )?(y|(north|south)(ings?)?)( ?coord(inate)?| down(wards?)?)?|n|nord|hochwert"],
  [
    "position",
    "(gps |map |utm )?(coord(inate)?s|position|koordinaten)|gps|utm|wkt|grid ?ref(erence)?|lat ?(lng|lon|long)",
  ],
  // Beside an elevation, a height is that of the thing that stands there.
  ["height", "ele|elev|elevation|alt|altitude|z|標高|海拔"],
  ["height", "height|hohe|høyde|hojd|korkeus|высота"],
  [
    "description",
    "(control ?)?(description|desc)|beschreibung|beskrivelse|beskrivning|kuvaus|popis|opis|описание|説明|说明|說明",
  ],
  ["description", "clue|feature|notes?|comments?|remarks?|(control )?name"],
  ["from", "from( (control|code))?|origin|start|von|fra|fran|de|от"],
  ["to", "to( (control|code))?|destination|end|nach|bis|til|till|до"],
  [
    "time",
    "(leg ?|travel ?|running ?)?(time|duration)|minutes|mins?|seconds|secs?|zeit|tid|aika|temps|cas|время",
  ],
];

const unit =
  "( (in )?(m|metres|meters|s|secs?|seconds|mins?|minutes|h|hours|h?h mm( ss)?|mm ss|deg|degrees|wgs ?84))?";
const matchers = patterns.map(([role, words]) => [role, wholly(`(${words})${unit}`)] as const);

/** The role that each name in a header gives its column. No role is given twice. */
export function rolesByName(header: readonly string[]): ColumnRole[] {
  const names = header.map(plainWords);
  const roles = names.map((): ColumnRole => "ignored");
  for (const [role, matcher] of matchers) {
    const column = names.findIndex((name, index) => roles[index] === "ignored" && matcher.test(name));
    if (column >= 0 && !roles.includes(role)) roles[column] = role;
  }
  // S and W are south and west only as one half of a position.
  const [north, east] = [
    ["n", "s"],
    ["e", "w"],
  ].map((letters) => names.findIndex((name) => letters.includes(name)));
  const isUnplaced = !roles.includes("lat") && !(roles.includes("x") && roles.includes("y"));
  if (isUnplaced && north >= 0 && east >= 0) [roles[north], roles[east]] = ["y", "x"];
  const height = names.indexOf("height");
  if (height >= 0 && names.some((name) => objectKeys.includes(name.replace(" ", "_"))))
    roles[height] = "ignored";
  // Each of these says something only beside another.
  for (const [role, needed] of [
    ["group", "code"],
    ["bonus", "group"],
    ["best", "group"],
  ] as const)
    if (roles.includes(role) && !roles.includes(needed)) roles[roles.indexOf(role)] = "ignored";
  if (roles.includes("newcode") && !roles.includes("code")) roles[roles.indexOf("newcode")] = "code";
  const isLegs =
    roles.includes("from") && roles.includes("to") && (roles.includes("time") || !roles.includes("code"));
  if (isLegs && !roles.includes("points")) {
    return roles.map((role) => (role === "from" || role === "to" || role === "time" ? role : "ignored"));
  }
  // Beside a code, "from" and "to" are the ends of a window.
  return roles.map((role) => {
    const meant = role === "from" ? "opens" : role === "to" ? "closes" : role === "time" ? "ignored" : role;
    return meant !== role && roles.includes(meant) ? "ignored" : meant;
  });
}
