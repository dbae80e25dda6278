import type { Component } from 'vue';
import type { Filler } from '../../shared/basics/i18n/text.ts';

export interface Choice<T> {
  value: T;
  label: Filler;
}

export interface MenuItem {
  label: Filler;
  run: () => unknown;
  icon?: Component;
  /** Shown at the right: a shortcut, or a folder. */
  hint?: string;
  disabled?: boolean;
  /** Makes it a tick box, which leaves the menu open. */
  checked?: boolean;
}

/** Groups of items, with a line between the groups. */
export type Menu = readonly (readonly MenuItem[])[];

/** How a remark is marked. The class `verdict-KIND` puts its colour in `--verdict`. */
export type Verdict = 'info' | 'good' | 'warning' | 'bad';
