import type { Text } from '../../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../../shared/basics/units/quantities.ts';
import type { Draft } from '../../../../shared/edit/draft.ts';
import type { Drawing, Part } from '../../../../shared/presentation/drawing/shapes.ts';
import type { Project } from '../../../../shared/project/schema/project.ts';
import type { Spot } from '../../../edit/draw.ts';

/**
 * What a step asks for. A `place` may be a point, on a link, or in empty space, while `space` snaps to no point.
 * A `direction` is measured from the previous spot, and a `guide` is either a moving link or a direction.
 * A `carrier` is a moving link or else the frame. A `size` is typed in the step's `magnitude` field, or shown with the pointer.
 * An `underlay` spot snaps only to an underlay's ends and centres, a `position` to points and to the grid as well, and an `outline` to nothing.
 */
export type Wanted =
  'place' | 'space' | 'link' | 'direction' | 'guide' | 'carrier' | 'size' | 'underlay' | 'position' | 'outline';

/** A spot that was picked for a step. */
export interface ToolSpot extends Spot {
  /** For a `size`: the value that was typed, or `default` if the user neither typed nor pointed. */
  size?: number | 'default';
  /** It has snapped to an end or a centre in an underlay. */
  onUnderlay?: boolean;
}

/** One click of a tool, or one entry from the keyboard. */
export interface ToolStep {
  wanted: Wanted;
  prompt: Text;
  /** The spot is on another link than the previous one, even where the two overlap, and is not measured from it. */
  onAnotherLink?: boolean;
  /** A field for a `size`, or for the magnitude of a load, with the value that an empty field stands for. */
  magnitude?: { quantity: Quantity; fallback?: number; label?: Text };
}

/** One way of using a tool. Its prompt replaces that of the first step, and its other keys replace the tool's. */
export interface ToolMode extends Partial<Pick<ToolBehaviour, 'steps' | 'openEnded'>> {
  value: string;
  label: Text;
  prompt?: Text;
}

/** SVG paths in a square of 24 units. */
export interface ToolPicture {
  lines: string;
  /** These are filled, so that they hide the lines behind them. */
  shapes?: string;
}

/** A button of the palette. */
export interface ToolButton {
  name: Text;
  tip: Text;
  /** The letter that selects it, by its place on the keyboard. */
  key: string;
  picture: ToolPicture;
}

/** What a tool has just done. */
export interface ToolCommit {
  before: Draft;
  after: Draft;
  spots: readonly ToolSpot[];
}

/** A drawing tool. Its state is the list of spots picked so far, which `useTools` holds. */
export interface ToolBehaviour {
  steps: readonly ToolStep[];
  /** The user chooses among these, and the first is the default. */
  modes?: (project: Project) => readonly ToolMode[];
  modeLabel?: Text;
  /** Whether the spots picked so far are enough, although there are more steps. */
  endsEarly?: (draft: Draft, spots: readonly Spot[], mode?: string) => boolean;
  /** It repeats its last step until the user finishes. */
  openEnded?: boolean;
  /** Its fields start as x and y, and not as a length and an angle from the previous spot. */
  startsCartesian?: boolean;
  /** What picking the same place twice does. If this is absent, it counts as an ordinary spot. */
  onRepeatedSpot?: 'finish' | 'restart';
  /** The spots that it starts with, given the part that is selected. */
  initialSpots?: (draft: Draft, selected: Part | undefined) => Spot[];
  /** What it would draw. The last spot may be the one under the pointer. `scale` is metres per millimetre. */
  preview: (spots: readonly ToolSpot[], scale: number, draft: Draft, mode?: string) => Drawing;
  commit: (draft: Draft, spots: readonly ToolSpot[], magnitude: number, mode?: string) => Draft;
  /** The type of the part that it adds, which is then selected. */
  adds?: Part['type'];
  /** If present, the tool stays active after a commit, and goes on from these spots. */
  nextSpots?: (commit: ToolCommit) => Spot[];
  /** What the user should be told about a commit. */
  notice?: (commit: ToolCommit) => Text | undefined;
  startsPlayback?: (commit: ToolCommit) => boolean;
}

/** A tool of the palette. */
export type Tool = ToolBehaviour & ToolButton;
