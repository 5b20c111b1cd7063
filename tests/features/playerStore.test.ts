import { beforeEach, expect, test } from "vitest";
import * as player from "../../src/features/present/playerStore";

const state = player.usePlayer.getState;
const stops = [0, 180, 240, 600];

beforeEach(() => {
  player.resetPlayer();
  player.loadTrack({ stops, glides: true });
});

test("a race takes a minute at normal speed, stops at its end, and then plays from the beginning", () => {
  player.playOrPause();
  player.advance(6);
  expect(state().position).toBe(60);
  player.changeSpeed(1);
  player.advance(6);
  expect(state().position).toBe(180);
  player.advance(100);
  expect(state()).toMatchObject({ position: 600, isPlaying: false });
  player.playOrPause();
  expect(state()).toMatchObject({ position: 0, isPlaying: true });
});

test("a track that does not glide is only ever at a stop", () => {
  player.loadTrack({ stops, glides: false });
  player.playOrPause();
  const seen = [1, 1, 1, 1].map((seconds) => (player.advance(seconds), state().position));
  expect(seen).toEqual([0, 180, 180, 240]);
});

test("stepping lands on the stop beside, and stays within the track", () => {
  player.seek(200);
  const seen = [-1, -1, -1, 1, 1, 1, 1].map((direction) => (player.step(direction), state().position));
  expect(seen).toEqual([180, 0, 0, 180, 240, 600, 600]);
});

test("a better route during a replay keeps the moment, as far as it lasts", () => {
  player.seek(500);
  player.loadTrack({ stops: [0, 550], glides: true });
  expect(state().position).toBe(500);
  player.loadTrack({ stops: [0, 450], glides: true });
  expect(state().position).toBe(450);
});
