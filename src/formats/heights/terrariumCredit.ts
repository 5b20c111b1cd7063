/** The data's providers ask for these notices: docs/attribution.md in tilezen/joerd. The first line names the source. */
export const terrariumCredit = [
  "Terrain Tiles by Mapzen",
  "3DEP, GMTED2010 and SRTM courtesy of the U.S. Geological Survey.",
  "ETOPO1: U.S. National Oceanic and Atmospheric Administration.",
  "ArcticDEM: created from DigitalGlobe, Inc., imagery and funded under National Science Foundation awards 1043681, 1559691 and 1542736.",
  "Australia: © Commonwealth of Australia (Geoscience Australia) 2017.",
  "Austria: © offene Daten Österreichs – Digitales Geländemodell (DGM) Österreich.",
  "Canada: contains information licensed under the Open Government Licence – Canada.",
  "Europe: produced using Copernicus data and information funded by the European Union – EU-DEM layers.",
  "Mexico: INEGI, Continental relief, 2016.",
  "New Zealand: Crown copyright 2011, Land Information New Zealand and the New Zealand Government.",
  "Norway: © Kartverket.",
  "United Kingdom: © Environment Agency copyright and/or database right 2015.",
].join("\n");
