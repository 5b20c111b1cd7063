// Tells Japanese, Chinese and Korean code pages from each other and from those of one byte. Most bytes are
// legal in several, so each reading is given a surprise: roughly the bits that its language needs to spell it.

interface CodePage {
  /** As TextDecoder knows it. */
  readonly name: string;
  /** The first and last code of the block in which its standard puts the characters in everyday use. */
  readonly everyday: readonly [number, number];
  /** The commonest characters of the language and of control lists, which decide a file of a few words. */
  readonly commonest: string;
}

const japanese =
  "日一人年大十二三本中出時行見月分後前間上下東西南北左右高入内外小長名称前方地場所山川谷沢池道路橋岩石木林森" +
  "尾根穴塚崖角端口部側点数得配番号記位置説明備考座標緯経度開始終了閉鎖制限秒距離合計発着公園社寺学校建物岐交差会";
const simplified =
  "的一是不了在人有中大小上下个出到时地为年分开关闭起终始结束点号编序代码名称值数得积间位置坐标纬经度高程检查" +
  "说明备注描述东西南北左右山水河湖池塘路口桥石树林木顶谷坡角边门亭园公校楼场房道交叉距离米秒合计总限赛定向打卡";
const traditional =
  "的一是不了在人有中大小上下個出到時地為年分開關閉起終始結束點號編序代碼名稱值數得積間位置坐座標緯經度高程檢查" +
  "說明備註描述東西南北左右山水河湖池塘路口橋石樹林木頂谷坡角邊門亭園公校樓場房道交叉距離米秒合計總限賽定向控制";
const korean =
  "이다의는에을를가하고지한로기사서도자리수대시인어아나정일부번호점출발착위치경좌표명름설간작종료마감코드배" +
  "산길바무다교차동남북공원학물계곡능선상입구컨트롤포스합분초거";

const codePages: readonly CodePage[] = [
  { name: "Shift_JIS", everyday: [0x889f, 0x9872], commonest: japanese },
  { name: "GB18030", everyday: [0xb0a1, 0xd7f9], commonest: simplified },
  { name: "Big5", everyday: [0xa440, 0xc67e], commonest: traditional },
  { name: "EUC-JP", everyday: [0xb0a1, 0xcfd3], commonest: japanese },
  { name: "EUC-KR", everyday: [0xb0a1, 0xc8fe], commonest: korean },
];

/** A doubtful file of one or two letters stays with the code page of one byte. */
const headStartBits = 4;
const asciiBits = 5;
const mostWords = 300;

const everydaySets = new Map<string, Set<string>>();

function everydayCharacters({ name, everyday: [first, last] }: CodePage): Set<string> {
  const known = everydaySets.get(name);
  if (known) return known;
  // GB18030 puts rare characters between the rows of its everyday block.
  const leastSecondByte = /^(GB|EUC)/.test(name) ? 0xa1 : 0x40;
  const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const bytes = codes.flatMap((code) => (code % 256 < leastSecondByte ? [] : [code >> 8, code % 256, 10]));
  const characters = new Set(new TextDecoder(name).decode(Uint8Array.from(bytes)).replaceAll("\uFFFD", ""));
  everydaySets.set(name, characters);
  return characters;
}

const countOf = (word: string, pattern: RegExp): number => word.match(pattern)?.length ?? 0;

function eastAsianBits(word: string, page: CodePage): number {
  const everyday = everydayCharacters(page);
  const bitsOf = (character: string): number => {
    if (character <= "~") return asciiBits;
    if (/[ぁ-ヶー]/.test(character)) return page.commonest === japanese ? 7 : 14;
    if (/[ｦ-ﾟ]/.test(character)) return 7.5;
    if (page.commonest.includes(character)) return 8;
    if (/[\u3000-〕・！-～°′″①-⑳△◎○]/.test(character)) return 11;
    if (everyday.has(character)) return 14;
    return /[\p{C}\uFFFD]/u.test(character) ? 32 : 20;
  };
  // An accent and the letter after it often make a legal character, but then one inside a Latin word.
  const joints = countOf(word, /[a-z](?=[^@-~])|[^@-~](?=[a-z])/g);
  const capitalJoints = countOf(word, /[A-Z](?=[^@-~])|[^@-~](?=[A-Z])/g);
  return [...word].reduce((sum, character) => sum + bitsOf(character), 8 * joints + 3 * capitalJoints);
}

function alphabetBits(word: string): number {
  const bitsOf = (character: string): number => {
    if (/[a-zа-я]/.test(character) || /[A-Z]/.test(character)) return asciiBits;
    if (/[\p{Ll}\p{Lu}°º’‘“”„«»–—…€£№²³½×±·´\xa0]/u.test(character) && !/[ƒµ]/.test(character)) return 6.5;
    return /\p{C}/u.test(character) ? 24 : 12;
  };
  const oddities = [
    /\p{Ll}(?=\p{Lu})|\p{Lu}{2}(?=\p{Ll})/gu,
    /[a-z](?=[Ѐ-ӿ])|[Ѐ-ӿ](?=[a-z])/gi,
    /[À-ž](?=[À-ž]{2})/g,
    /[^\p{L}@-~](?=[^@-~])|[^@-~](?=[^\p{L}@-~])/gu,
  ].reduce((sum, pattern) => sum + countOf(word, pattern), 0);
  return [...word].reduce((sum, character) => sum + bitsOf(character), 6 * oddities);
}

/** The different words that are not plain ASCII. No code page has the bytes up to "/" inside a character. */
function wordsIn(sample: Uint8Array): Uint8Array[] {
  const asBytes = Array.from(sample, (byte) => String.fromCharCode(byte)).join("");
  const words = asBytes.split(/[^0-9@-\xff]+/).filter((word) => /[\x80-\xff]/.test(word));
  return [...new Set(words)]
    .slice(0, mostWords)
    .map((word) => Uint8Array.from(word.slice(0, 200), (letter) => letter.charCodeAt(0)));
}

/** The East Asian code page in which the bytes make more sense than in any of `rivals`, if there is one. */
export function eastAsianCodePage(sample: Uint8Array, rivals: readonly string[]): string | undefined {
  const bytes = Uint8Array.from(wordsIn(sample).flatMap((word) => [...word, 10]));
  const bitsIn = (name: string, bitsOf: (word: string) => number): number => {
    // "КП1" to "КП40" are one piece of evidence, not forty.
    const words = new Set(new TextDecoder(name).decode(bytes, { stream: true }).split(/[\n\d]+/));
    return [...words].reduce((sum, word) => sum + bitsOf(word), 0);
  };
  const bits = codePages.map((page) => bitsIn(page.name, (word) => eastAsianBits(word, page)));
  const least = Math.min(...bits);
  const isLikelier = rivals.every((rival) => least + headStartBits < bitsIn(rival, alphabetBits));
  return isLikelier ? codePages[bits.indexOf(least)].name : undefined;
}
