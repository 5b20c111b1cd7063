// One made-up race as each program writes it. Åsa runs 31, 32, 31 and 33, Ben gives up after 32, and Cy stays at home.
import { emptyEvent } from "../../../src/event/event";
import { readResults } from "../../../src/formats/results/readResults";

const spots = { S: [51, -3], 31: [51.003, -3], 32: [51.003, -2.995], 33: [51, -2.995], 34: [50.99, -3] };
const positionOf = (code) => ({ lat: spots[code][0], lng: spots[code][1] });

export const park = {
  ...emptyEvent("Park", positionOf("S")),
  controls: ["31", "32", "33", "34"].map((code) => ({ code, points: 10, position: positionOf(code) })),
};

export const fileOf = (source, name = "results") => ({
  name,
  bytes: typeof source === "string" ? new TextEncoder().encode(source) : source,
});
export const read = (source, event = park) => readResults([fileOf(source)], event);

/** "31@300 32", where 32 has no time. */
export const punchesOf = ({ punches }) =>
  punches?.map(({ code, time }) => (time === undefined ? code : `${code}@${time}`)).join(" ");

const [address, born] = ["asa@example.org", "1984-03-17"];
export const secrets = /example\.org|1984|8001234/;

const splits = (punches, write = String) =>
  punches
    .map(([code, time, status]) => {
      const timed = time ? `<Time>${write(time)}</Time>` : "";
      return `<SplitTime${status ? ` status="${status}"` : ""}><ControlCode>${code}</ControlCode>${timed}</SplitTime>`;
    })
    .join("\n");
const minutes = (time) => `${Math.floor(time / 60)}:${String(time % 60).padStart(2, "0")}`;
const asa = [
  [31, 300],
  [32, 1728],
  [33, 3700],
  [31, 2000, "Additional"],
];

export const iof3List = (entries) => `<?xml version="1.0" encoding="UTF-8"?>
<ResultList xmlns="http://www.orienteering.org/datastandard/3.0" iofVersion="3.0">
<ClassResult><Class><Name>Open</Name></Class>${entries}</ClassResult></ResultList>`;
export const iof3Entry = (given, family, result, punches = [], tag = "PersonResult") => `<${tag}>
<Person><Name><Family>${family}</Family><Given>${given}</Given></Name><BirthDate>${born}</BirthDate>
<Contact type="EmailAddress">${address}</Contact></Person><Organisation><Name>OK Ek</Name></Organisation>
<Result>${result}${splits(punches)}<ControlCard>8001234</ControlCard></Result></${tag}>`;

export const iof2List = (entries) => `<!DOCTYPE ResultList SYSTEM "IOFdata.dtd">
<ResultList><IOFVersion version="2.0.3"/><ClassResult><ClassShortName>Open</ClassShortName>${entries}</ClassResult></ResultList>`;
export const iof2Entry = (given, family, result, punches = []) => `<PersonResult>
<Person><PersonName><Family>${family}</Family><Given>${given}</Given></PersonName><BirthDate><Date>${born}</Date></BirthDate></Person>
<Club><ShortName>OK Ek</ShortName></Club><Result>${result}${splits(punches, minutes)}</Result></PersonResult>`;

export const oeHeader =
  "Stno;Chipno;Database Id;Surname;First name;YB;S;Block;nc;Start;Finish;Time;Classifier;Club no.;Cl.name;City;Nat;Cl. no.;Short;Long;Num1;Num2;Num3;Text1;Text2;Text3;Adr. name;Street;Line2;Zip;City;Phone;Fax;EMail;Id/Club;Rented;Start fee;Paid;Course no.;Course;km;m;Course controls;Place;Start punch;Finish punch;Control1;Punch1;Control2;Punch2;(may be more) ...";
export const oeRow = (name, finish, time, classifier, place, punches, figures = ";") =>
  `;8001234;;${name};1984;;;0;10:00:00;${finish};${time};${classifier};;;OK Ek;;1;Open;Open;${figures};;;;;;;;;Hometown;;;${address};;;;;1;A;;;;${place};;;${punches}`;

const mapRunPunches = (punches) =>
  punches.map(([code, time, extra]) => ({
    ControlId: `${code}${extra ? " (Extra)" : ""}`,
    TimeAfterStartSecs: time,
  }));

export const resultFiles = {
  "Table of splits": `runner,code,seconds,email
Åsa Berg,S,0,${address}\nÅsa Berg,31,300\nÅsa Berg,32,1728\nÅsa Berg,31,2000\nÅsa Berg,33,3700\nÅsa Berg,S,3910
Ben Cole,S,0\nBen Cole,32,500\nCy Dunn,S,0\n`,
  "IOF XML 3.0": iof3List(
    iof3Entry(
      "Åsa",
      "Berg",
      '<Time>3910</Time><Position>1</Position><Status>OK</Status><Score type="Score">20</Score><Score type="Penalty">10</Score>',
      [...asa, [34, 0, "Missing"]],
    ) +
      iof3Entry("Ben", "Cole", "<Status>DidNotFinish</Status>", [[32, 500]]) +
      iof3Entry("Cy", "Dunn", "<Status>DidNotStart</Status>", [[31, 0, "Missing"]]),
  ),
  "IOF XML 2.0.3": iof2List(
    iof2Entry(
      "Åsa",
      "Berg",
      '<Time>65:10</Time><ResultPosition>1st</ResultPosition><CompetitorStatus value="OK"/>',
      asa,
    ) +
      iof2Entry("Ben", "Cole", '<CompetitorStatus value="DidNotFinish"/>', [[32, 500]]) +
      iof2Entry("Cy", "Dunn", '<CompetitorStatus value="DidNotStart"/>'),
  ),
  "OE splits": [
    oeHeader,
    // A road crossing has been taken off her time.
    oeRow("Berg;Åsa", "11:05:10", "63:00", 0, 1, "31;5:00;32;28:48;31;33:20;33;61:40;"),
    oeRow("Cole;Ben", "", "", 2, "", "32;8:20"),
    oeRow("Dunn;Cy", "", "", 1, "", "31;-----;32;-----"),
  ].join("\r\n"),
  "MapRun CSV": [
    oeHeader.replace("Database Id", "Database_Id"),
    oeRow(
      "Berg;Åsa",
      "11:05:11",
      "1:05:10",
      0,
      "",
      "31;05:00;32;28:48:00;33;1:01:40;31 (Extra);33:20:00",
      "30;20",
    ),
    oeRow("Cole;Ben", "", "", 2, "", "32;08:20"),
    oeRow("Dunn;Cy", "", "", 1, "", ""),
  ]
    .join("\n")
    .replaceAll(";", ","),
  "MapRun JSON": JSON.stringify({
    errorFlag: false,
    results: [
      {
        Surname: "Berg",
        Firstname: "Åsa",
        YearOfBirth: 1984,
        Email: address,
        ClubName: "OK Ek",
        TotalTimeSecs: 3910,
        Classifier: "OK",
        GrossScore: 30,
        NetScore: 20,
        Punches: mapRunPunches(asa),
      },
      {
        Surname: "Cole",
        Firstname: "Ben",
        TotalTimeSecs: 0,
        Classifier: "DNF",
        Punches: mapRunPunches([[32, 500]]),
      },
      { Surname: "Dunn", Firstname: "Cy", Classifier: "DNS", Punches: [] },
    ],
  }),
  "Rogaine splits": `Номер,Фамилия,Имя,Г.р.,Команда,***,Результат,Место,#1,#2,#3,#4
1,Berg,Åsa,1984,,20,01:05:10,1,5:00[31],28:48[32] 23:48,33:20[31] 4:32,61:40[33] 28:20
2,Cole,Ben,1984,,,сошел,,8:20[32],,,
3,Dunn,Cy,1984,,,,,,,,\n`,
  "OEScore totals": `OESco0012;Chipno;Surname;First name;Birthdate;Start;Finish;Time;Classifier;Cl.name;City;Short;Long;EMail;Place;Score Result;Points;Score Penalty;
;8001234;Berg;Åsa;${born};0:10:00;1:15:10;1:05:10;0;;OK Ek;O;Open;${address};1;20;30;-10;\n`,
};

export const routeGadget = {
  kilpailijat: `1|1|Open|Åsa Berg|36000|8001234_#1#ok|1|65:10|300;1728;2000;3700;3910
2|2|Line|Ben Cole|36000|_##mp||20:00|500;500;900;1200;
50001|1|Open|GPS Åsa Berg|36000||1|65:10|300;1728;2000;3700;3910\n`,
  hajontakanta: "1|Variant 1|31_32_31_33\n",
  sarjojenkoodit: "1|STA1|31|32|33|34|FIN1\n2|STA1|32|34|33|FIN1\n",
};

/** Five minutes from each place to the next, or standing where one is named twice. */
export function track(codes, pointsPerLeg = 100) {
  const point = (step) => {
    const [leg, share] = [Math.floor(step / pointsPerLeg), (step % pointsPerLeg) / pointsPerLeg];
    const [from, to] = [spots[codes[leg]], spots[codes[leg + 1] ?? codes[leg]]];
    const [lat, lon] = from.map((value, axis) => value + share * (to[axis] - value));
    const time = new Date(Date.UTC(2025, 5, 1, 10) + (step * 300_000) / pointsPerLeg).toISOString();
    return `<trkpt lat="${lat}" lon="${lon}"><time>${time}</time></trkpt>`;
  };
  const points = Array.from({ length: (codes.length - 1) * pointsPerLeg + 1 }, (_, step) => point(step));
  return `<gpx><metadata><author><name>${address}</name></author></metadata>
<trk><name>Åsa Berg</name><trkseg>${points.join("\n")}</trkseg></trk></gpx>`.replace("Å", "&#197;");
}

/** As an event keeps them. */
export const parkResults = {
  format: "IOF XML 3.0",
  runners: [
    {
      name: "Åsa Berg",
      club: "OK Ek",
      class: "Open",
      status: "finished",
      punches: [{ code: "31", time: 300 }, { code: "32" }],
      finishTime: 900,
      official: { score: 20, place: 1 },
      track: [{ lat: 51.0012, lng: -3, time: 0 }],
    },
    { name: "Ben Cole", status: "unfinished" },
  ],
};
