<script setup lang="ts">
import { computed } from 'vue';
import { joined, quoted, type Text } from '../../../shared/basics/i18n/text.ts';
import { own } from '../../../shared/basics/names.ts';
import { isClosed } from '../../../shared/kinematics/placing.ts';
import { isAtStart } from '../../../shared/kinematics/reach.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import type { Diagnosis } from '../../../shared/results/results.ts';
import NoticeLine from '../../common/NoticeLine.vue';
import { suggestedCrank } from '../../edit/cranks.ts';
import { startAsDrawn } from '../../edit/drivers.ts';
import { letItMove } from '../../edit/free-motion.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { guideTexts } from '../../texts/drawing-tools.ts';
import { driverGuideTexts, driverToolTexts } from '../../texts/driver-editing.ts';
import { freeEditTexts, runTexts } from '../../texts/free-motion.ts';
import { jointFormTexts, redundancyTexts } from '../../texts/joint-editing.ts';
import { useBeltOffer } from '../belt-offer.ts';
import { useDriverEdit } from '../properties/driver/use-driver-edits.ts';
import { useEditor } from '../store.ts';
import { mobilityAdvice } from './mobility-advice.ts';
import { useTools } from './use-tools.ts';

/** The mobility, and the one thing to do next. */
const { diagnosis, obstacle } = defineProps<{ diagnosis?: Diagnosis; obstacle?: Text }>();
const [document, analysis, editor, tools] = [useDocument(), useAnalysis(), useEditor(), useTools()];

const beltOffer = useBeltOffer(() => Object.keys(document.project.linkage?.joints ?? {}));

interface Advice {
  kind: 'info' | 'good' | 'warning' | 'bad';
  text: Text;
  action?: { label: Text; run: () => unknown };
}

const drivers = computed(() => {
  const { driver, drivers = {} } = document.project.linkage ?? {};
  return driver ? 1 : Object.keys(drivers).length;
});

/** The drivers are counted unless there is to be just the one crank. */
const count = computed(() => {
  if (!diagnosis || diagnosis.movingLinks === 0) return undefined;
  const mobility = String(diagnosis.mobility).replace('-', '−');
  const free = Object.values(document.project.linkage?.drivers ?? {}).filter(({ motion }) => motion.type === 'free');
  const freedom =
    free.length > 0
      ? freeEditTexts.counts({ mobility, free: free.length })
      : diagnosis.mobility <= 1 && !document.project.linkage?.drivers
        ? guideTexts.degreesOfFreedom({ count: mobility })
        : driverGuideTexts.counts({ mobility, drivers: drivers.value });
  const redundant = diagnosis.redundantConstraints;
  return redundant ? joined([freedom, redundancyTexts.count({ count: redundant })], ' · ') : freedom;
});

/** Whether some degrees of freedom have no driver, in a linkage that is otherwise sound. */
const canRelease = computed(() => {
  if (!diagnosis || obstacle || diagnosis.misfit || diagnosis.fault?.path[1] === 'joints') return false;
  return diagnosis.movingLinks > 0 && diagnosis.locked.length === 0 && diagnosis.mobility > drivers.value;
});
const edit = useDriverEdit();

const addDriver = (): Advice['action'] =>
  tools.id ? undefined : { label: driverToolTexts.add, run: () => tools.take('driver') };

function beginning(): Advice {
  const supported = Object.keys(own(document.project.linkage?.links, FRAME)?.points ?? {}).length > 0;
  const tool = supported ? 'link' : 'support';
  const action = tools.id === tool ? undefined : { label: guideTexts.begin[tool], run: () => tools.take(tool) };
  return { kind: 'info', text: supported ? guideTexts.noLinks : guideTexts.empty, action };
}

const crank = computed(() => editor.draft && suggestedCrank(editor.draft));

function driverAdvice(): Advice {
  const link = crank.value;
  if (link === undefined) return { kind: 'info', text: guideTexts.noDriver, action: addDriver() };
  const run = (): void => tools.applyTo('driver', { link });
  return { kind: 'info', text: guideTexts.noDriver, action: { label: guideTexts.drive({ link: quoted(link) }), run } };
}

function unfinished(found: Diagnosis): Advice | undefined {
  // A gear, a belt or a rack that is not held as it needs makes the counts meaningless.
  if (found.fault?.path[1] === 'joints') return { kind: 'bad', text: found.fault.text };
  const text = mobilityAdvice(found, drivers.value);
  if (text) return found.locked.length > 0 ? { kind: 'bad', text } : { kind: 'warning', text, action: addDriver() };
  if (drivers.value === 0) {
    const apart = found.mobility > 0 && editor.draft && !isClosed(editor.draft.linkage, editor.draft.placements);
    if (apart) return { kind: 'warning', text: guideTexts.apart };
    return found.mobility > 0 ? driverAdvice() : { ...driverAdvice(), kind: 'warning', text: redundancyTexts.rigid };
  }
  return found.fault && { kind: 'bad', text: found.fault.text };
}

/** The joints close, but not with the drivers at their starts. */
function startAdvice(): Advice | undefined {
  const { draft } = editor;
  if (!draft || !isClosed(draft.linkage, draft.placements) || isAtStart(draft.linkage, draft.placements))
    return undefined;
  const shifts = draft.linkage.drivers.every(({ motion }) => motion.type !== 'formula');
  const action = { label: driverGuideTexts.startAsDrawn, run: () => editor.draw(startAsDrawn) };
  return { kind: 'bad', text: driverGuideTexts.cannotStart, action: shifts ? action : undefined };
}

/** The linkage meets a limit position. The status area has the cures. */
function limitAdvice(): Advice | undefined {
  const { problems = [], linkage } = analysis.result ?? {};
  if (!problems.some(({ code }) => code === 'no-assembly')) return undefined;
  return { kind: 'warning', text: linkage?.driver ? driverGuideTexts.cannotTurn : driverGuideTexts.cannotFollow };
}

const advice = computed<Advice>(() => {
  const { linkage } = document.project;
  if (obstacle) return { kind: 'warning', text: obstacle };
  if (Object.keys(linkage?.links ?? {}).every((id) => id === FRAME)) return beginning();
  if (beltOffer.value) return { kind: 'bad', text: jointFormTexts.ratioOfOne, action: beltOffer.value };
  const missing = diagnosis && unfinished(diagnosis);
  if (missing) return missing;
  const [fault] = analysis.faults;
  if (analysis.cancelled) return { kind: 'info', text: runTexts.cancelled };
  if (fault?.unreached) return { kind: 'bad', text: fault.text };
  const stopped = fault ? startAdvice() : limitAdvice();
  if (stopped) return stopped;
  if (fault) {
    const apart = editor.draft && !isClosed(editor.draft.linkage, editor.draft.placements);
    return { kind: 'bad', text: apart ? guideTexts.apart : diagnosis ? fault.text : guideTexts.badValue };
  }
  const loaded =
    Object.keys(linkage?.loads ?? {}).length > 0 ||
    Object.values(linkage?.links ?? {}).some(({ mass, body }) => mass || body);
  return { kind: 'good', text: loaded ? guideTexts.complete : guideTexts.unloaded };
});
</script>

<template>
  <NoticeLine class="guide small" :kind="advice.kind">
    <p role="status" :aria-label="t(guideTexts.title)" :title="t(advice.text)">
      <b v-if="count">{{ t(count) }}</b>
      {{ t(advice.text) }}
    </p>
    <template #actions>
      <button v-if="advice.action" type="button" class="button primary" @click="advice.action.run">
        <span class="truncated">{{ t(advice.action.label) }}</span>
      </button>
      <button
        v-if="canRelease"
        type="button"
        class="button"
        :title="t(freeEditTexts.letItMoveHint)"
        @click="(tools.take(undefined), edit(letItMove))"
      >
        {{ t(freeEditTexts.letItMove) }}
      </button>
    </template>
  </NoticeLine>
</template>

<style scoped>
.notice.guide {
  --control-height: 24px;
  min-height: 36px;
  padding-block: 2px;
  border-top: 1px solid var(--line);
  border-radius: 0;
}

p {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 5;
}

b {
  margin-right: 6px;
  font-weight: 600;
}

.button {
  max-width: 50%;
}
</style>
