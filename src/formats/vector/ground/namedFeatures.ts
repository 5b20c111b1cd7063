// The words in symbols' names, in English, German, the Nordic languages, French, Italian, Spanish, Czech and Russian.
// They are matched in lower case and without accents.
import type { FeatureName } from "./features";

const words = (list: string): RegExp => new RegExp(list.trim().split(/\s+/).join("|").replaceAll("_", " "));

const impassable = words(String.raw`
  impassable uncrossable impenetra unpassierbar unuberwind undurchdring opasserbar upasserbar ufremkommelig
  ylitsepaasematon lapipaasematon infranchissable invalicabil non_attravers non_percorr infranqueable
  neprekonateln nepruchod непреодолим непроходим
`);
const high = words(
  String.raw`\bhigh\b \bhohe \bhog[ta]?\b \bhø[yj]t?\b korkea \bhaute?\b \balt[oa]\b vysok высок`,
);
const passable = words(String.raw`
  \bpassable \bcrossable \bpassierbar \bpasserbar \bfranchissable attraversabil \bfranqueable \bprekonateln
  (^|\s)преодолим \blow\b shallow seicht
`);

interface Topic {
  readonly words: RegExp;
  /** All that such a name may stand for. Where the number is no help, the first that fits the look is taken. */
  readonly features: readonly FeatureName[];
  readonly ifImpassable?: readonly FeatureName[];
  readonly ifPassable?: readonly FeatureName[];
}

const topic = (list: string, features: FeatureName[], rest: Partial<Topic> = {}): Topic => ({
  words: words(list),
  features,
  ...rest,
});

const greens: FeatureName[] = ["undergrowth", "slowGreen", "walkGreen", "fightGreen", "thicket"];

/** The first that matches counts, so "Earth wall" and "Bank line of a lake" come before walls and lakes. */
const topics: readonly Topic[] = [
  topic(String.raw`logo legend \bframe\b rahmen north_?line nordlin meridia \bcadre\b рамка логотип`, [
    "layout",
  ]),
  topic(
    String.raw`contour hohenlin hojdkurv korkeuskayra courbe_de curva_d vrstevnic горизонтал earth_wall erdwall
    ruin verfallen power_line firing_range ditch gully`,
    ["detail"],
  ),
  topic(String.raw`stair \btreppe trapp portaat escalier \bscal(a|inata)\b escalera schod лестниц`, [
    "steps",
    "edge",
    "detail",
  ]),
  topic(String.raw`canopy uberdach skarmtak overbygg katos couvert tettoia marquesina zastres навес`, [
    "canopy",
    "edge",
  ]),
  topic(
    String.raw`bridge tunnel underpass two_levels brucke unterfuhrung \bbro\b \bbru\b silta \bpont\b \bponte\b
    passerelle sottopass puente \btunel \bmost\b podchod мост туннель`,
    ["canopy", "bridge", "tunnel"],
  ),
  topic(
    String.raw`crossing_(point|section) \bgate\b durchgang ubergang genomgang kulkuaukko point_de_passage
    punto_di_(passaggio|attrav) punto_de_paso \bpruchod\b (^|\s)проход($|\s)`,
    ["gate"],
  ),
  topic(
    String.raw`building gebaude byggnad bygning rakennus batiment edifici budova здание построи строение`,
    ["building", "canopy", "largeBuilding", "edge"],
  ),
  topic(
    String.raw`fence \bwall\b railing zaun mauer stangsel staket gjerde \bhegn \bmur\b aita muuri cloture recin
    \bmuro\b valla \bplot\b \bzed\b забор оград стена`,
    ["fence", "wall"],
    { ifImpassable: ["wall"], ifPassable: ["fence"] },
  ),
  topic(
    String.raw`cliff rock_face felswand brant \bstup\b jyrkanne falaise roccia cortado \bsraz скальн`,
    ["fence", "cliff", "detail"],
    { ifImpassable: ["cliff", "detail"], ifPassable: ["fence", "detail"] },
  ),
  topic(
    String.raw`marsh sumpf sankmark \bmyr \bmose\b \bsuo\b marais palude pantano bazina болот`,
    ["marsh", "water", "edge", "detail"],
    {
      ifImpassable: ["water", "edge"],
    },
  ),
  topic(
    String.raw`\blake\b \bpond\b body_of_water \briver\b \bsee\b teich gewasser \bsjo\b innsjø jarvi \blac\b \blago\b
    jezero rybnik озеро пруд водоем`,
    ["water", "shallowWater", "edge", "detail"],
    { ifImpassable: ["water", "edge"], ifPassable: ["shallowWater", "edge", "detail"] },
  ),
  topic(String.raw`cultivated \backer\b odlad dyrket viljelty coltivato cultivado пашня`, ["crops"]),
  topic(
    String.raw`out.of.bounds forbidden_a not_be_entered settlement private dangerous closed_area sperrgebiet privat
    tomtmark forbjud forbudt kielletty interdi prohibid zakaz запрещ`,
    ["outOfBounds", "closedLine", "closedRoute", "edge", "overprint"],
  ),
  topic(String.raw`\bpaved parking befestigt asfalt asphalt hardgjord pavimentata revetu zpevnen асфальт`, [
    "paved",
    "edge",
    "road",
    "detail",
  ]),
  topic(
    String.raw`\broad\b track path trail stra(ss|ß)e \bweg\b pfad \bvag\b \bstig\b \bvei\b \bsti\b polku \broute\b
    chemin sentier strada camino senda silnice \bcesta pesina дорог троп`,
    ["path", "road", "paved", "faintPath", "ride", "closedRoute", "edge"],
  ),
  topic(String.raw`boundary grenze grans grense limite hranice граница`, [
    "edge",
    "detail",
    "closedLine",
    "layout",
  ]),
  topic(
    String.raw`vegeta hedge hecke \bhack\b hekk \bhaie\b siepe \bseto\b растительн`,
    [...greens, "detail"],
    // Older forest maps call their darkest green "very difficult to run, impassable".
    { ifImpassable: ["thicket", "fightGreen"] },
  ),
];

/** What a symbol's name may stand for. Empty where it says nothing that is known. */
export function namedFeatures(name: string): readonly FeatureName[] {
  // The breve of "й" goes too, so no word above has one.
  const plain = name.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  const found = topics.find((each) => each.words.test(plain));
  if (!found) return [];
  if (impassable.test(plain) || (found.features.includes("wall") && high.test(plain)))
    return found.ifImpassable ?? found.features;
  return (passable.test(plain) && found.ifPassable) || found.features;
}
