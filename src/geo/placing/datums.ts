/** A datum that lies far from WGS 84. The figures are those of the EPSG register. */
export interface Datum {
  /** Of latitude and longitude on this datum. */
  readonly epsg: number;
  /** As EPSG and ESRI spell it, in the form that `plainName` gives. */
  readonly names: RegExp;
  /** Its ellipsoid and its shift to WGS 84. Without the shift a map is off by 100 m or more. */
  readonly proj: string;
  /** Given where one shift cannot serve the datum's whole area. */
  readonly doubt?: string;
}

const datum = (epsg: number, names: string, ellipsoid: string, shift: string): Datum => ({
  epsg,
  names: new RegExp(`^(${names})$`),
  proj: `${ellipsoid} +towgs84=${shift}`,
});
const [bessel, hayford, grs80] = ["bessel", "intl", "GRS80"].map((name) => `+ellps=${name}`);

// prettier-ignore
export const olderDatums = {
  austria: datum(4312, "mgi|militargeographischeinstitute?", bessel, "577.326,90.129,463.919,5.137,1.474,5.297,2.4232"),
  belgium: datum(4313, "(reseaunational)?belge1972", hayford, "-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747"),
  britain: datum(4277, "osgb(19)?36|ordnancesurveyofgreatbritain1936", "+ellps=airy", "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489"),
  czechia: datum(4156, "sjtsk|systemjednotne.*katastralni|systemoftheunified.*network", bessel, "570.8,85.7,462.8,4.998,1.587,5.261,3.56"),
  europe: { ...datum(4230, "ed50|european(datum)?1950", hayford, "-87,-98,-121"), doubt: "The datum ED50 shifts from country to country, so positions can be 15 m out." },
  finland: datum(4123, "kkj|kartastokoordinaattijarjestelma1966", hayford, "-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496"),
  germany: datum(4314, "dhdn|deutscheshauptdreiecksnetz", bessel, "598.1,73.7,418.2,0.202,0.045,-2.455,6.7"),
  greece: datum(4121, "ggrs(19)?87|greekgeodeticreferencesystem1987", grs80, "-199.87,74.79,246.62"),
  hongKong: datum(4611, "hongkong1980", hayford, "-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246"),
  hungary: datum(4237, "hungarian(datum)?1972", "+ellps=GRS67", "52.17,-71.82,-14.9"),
  ireland: datum(4300, "tm[67]5|geodeticdatumof1965", "+a=6377340.189 +rf=299.3249646", "482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15"),
  israel: datum(4141, "israel(1993)?", grs80, "23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262"),
  italy: datum(4265, "montemario", hayford, "-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68"),
  luxembourg: datum(4181, "luref|luxembourg(1930|referenceframe)", hayford, "-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598"),
  netherlands: datum(4289, "amersfoort", bessel, "565.4171,50.3319,465.5524,-0.398957,0.343988,-1.877402,4.0725"),
  newZealand: datum(4272, "nzgd49|newzealand(geodeticdatum)?1949", hayford, "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993"),
  sweden: datum(4124, "rt(19)?90|riketskoordinatsystem1990", bessel, "414.1,41.3,603.1,-0.855,2.141,-7.023,0"),
  switzerland: datum(4149, "ch1903", bessel, "674.374,15.056,405.346"),
};

/** Datums within two metres of WGS 84. The ellipsoid does not tell: Greece and Israel have a modern one. */
// prettier-ignore
const modernNames = new RegExp(`^(${[
  "wgs(19)?84", "worldgeodeticsystem1984", "etrs(19)?89", "etrf", "euref", "europeanterrestrialreference", "itrf",
  "internationalterrestrialreference", "irenet95", "sweref99", "rgf(19)?93", "reseaugeodesiquefrancais1993",
  "estonia1997", "latvia1992", "lithuania1994", "sloveniageodeticdatum1996", "croatianterrestrialreference",
  "retedinamicanazionale2008", "islandsnet(work)?(1993|2004|2016)", "nad(19)?83", "northamerican(datum)?1983",
  "sirgas", "sistemadereferenciageocentricoparalasamericas", "gda(1994|94|2020)", "geocentricdatumof(australia|korea)",
  "nzgd2000", "newzealandgeodeticdatum2000", "jgd20", "japanesegeodeticdatum20", "korea2000", "china2000",
  "twd(19)?97", "taiwandatum1997", "svy21", "hartebeesthoek(19)?94",
].join("|")})`);

/** ESRI puts "D_" before a name. */
const plainName = (name: string): string => name.toLowerCase().replace(/^d_|[^a-z\d]/g, "");

export const isModernDatum = (name: string): boolean => modernNames.test(plainName(name));

export function findOlderDatum(name: string): Datum | undefined {
  return Object.values(olderDatums).find(({ names }) => names.test(plainName(name)));
}
