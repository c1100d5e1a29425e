import { readRules, type ReadSettings } from '@riesz/io';
import { commonRules } from '@riesz/study';
import type { Command } from 'commander';
import { addFlags, keysFrom } from './flags';

const fileOnly = ['$schema', 'version', 'data'];

/** The keys of every study that a flag can set. */
const settingRules = Object.fromEntries(
  Object.entries(commonRules).filter(([key]) => !fileOnly.includes(key)),
);

export function addSettingFlags(command: Command): void {
  addFlags(command, settingRules, 'Settings:');
  addFlags(command, readRules);
}

/**
 * A study's keys from its flags. `--sheet 2` is `--read sheet=2`. Either joins the read options that
 * the study has, since losing its `missingValues` would misread the file in silence.
 */
export function settingsFrom(
  flags: object,
  saved?: ReadSettings,
): Record<string, unknown> & { read?: ReadSettings } {
  const settings = keysFrom(flags, settingRules);
  const read = { ...saved, ...(settings.read as object), ...keysFrom(flags, readRules) };
  return Object.keys(read).length > 0 ? { ...settings, read } : settings;
}
