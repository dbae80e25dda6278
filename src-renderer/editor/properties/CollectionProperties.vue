<script setup lang="ts">
import { ArrowRight, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { COMMANDS } from '../../../shared/api/commands.ts';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { frictionTexts } from '../../../shared/basics/i18n/texts/link-inputs.ts';
import { loadTexts } from '../../../shared/basics/i18n/texts/loads.ts';
import { draftOf } from '../../../shared/edit/draft.ts';
import { jointsWith } from '../../../shared/edit/friction.ts';
import { setAt } from '../../../shared/edit/values.ts';
import type { NameKind } from '../../../shared/project/schema/common.ts';
import type { LoadEntry } from '../../../shared/project/schema/loads.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { currentVariant } from '../../../shared/project/variants.ts';
import { TABS, useTabs } from '../../app/tabs.ts';
import { namesOf } from '../../edit/mentions.ts';
import { freeName } from '../../edit/naming.ts';
import { newLoad } from '../../edit/new-load.ts';
import { newStop } from '../../edit/stops.ts';
import AllJointsField from '../../forces/AllJointsField.vue';
import MissingRadius from '../../forces/MissingRadius.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { kindTexts, panelTexts } from '../../texts/editor.ts';
import { fieldTexts } from '../../texts/fields.ts';
import FieldGroup from '../../form/FieldGroup.vue';
import { useEditor } from '../store.ts';
import { useSubject } from '../subject.ts';

/** A branch of the tree, and the ways of adding to it: here, by drawing, or on a tab of its own. */
const { path, kind } = defineProps<{ path: Path; kind: NameKind }>();
const [document, editor, subject, tabs] = [useDocument(), useEditor(), useSubject(), useTabs()];

interface Offer {
  label: Text;
  /** Of the new entry's name. */
  stem: string;
  entry: (project: Project) => unknown;
}

const OFFERS: Partial<Record<NameKind, Offer[]>> = {
  parameter: [{ label: kindTexts.parameter.one, stem: 'p', entry: () => 1 }],
  variant: [{ label: kindTexts.variant.one, stem: '', entry: currentVariant }],
  stop: [{ label: kindTexts.stop.one, stem: 'stop', entry: (project) => newStop(editor.draft ?? draftOf(project)) }],
  load: (Object.keys(loadTexts.types) as LoadEntry['type'][]).map((type) => ({
    label: loadTexts.types[type],
    stem: type.replace('torsion-', ''),
    entry: (project) => newLoad(project, type),
  })),
};

const drawn = computed(() => ['link', 'point', 'joint'].includes(kind));
const tab = computed(() => TABS.find(({ id }) => id === (drawn.value ? 'mechanism' : path[0]))?.id);

function add({ stem, entry }: Offer): void {
  const at = [...path, freeName(namesOf(document.project, kind), stem)];
  if (editor.change((project) => setAt(project, at, entry(project)))) subject.show(at);
}
</script>

<template>
  <FieldGroup
    v-if="kind === 'joint' && jointsWith(document.project, 'friction').length > 0"
    :label="frictionTexts.inAllJoints"
  >
    <AllJointsField name="friction" :label="fieldTexts.friction" />
    <AllJointsField name="radius" :label="fieldTexts.radius" />
    <MissingRadius />
  </FieldGroup>
  <p v-if="tab" class="muted">{{ t(drawn ? panelTexts.drawThem : panelTexts.ownTab) }}</p>
  <button v-if="tab && tab !== tabs.current.id" type="button" class="button quiet" @click="tabs.show(tab)">
    <ArrowRight class="muted" />{{ t(COMMANDS[`tab.${tab}`].label) }}
  </button>
  <button
    v-for="(offer, i) in OFFERS[kind]"
    :key="i"
    type="button"
    class="button quiet"
    :aria-label="t(panelTexts.addTo({ field: offer.label }))"
    @click="add(offer)"
  >
    <Plus class="muted" />{{ t(offer.label) }}
  </button>
</template>

<style scoped>
.button {
  justify-content: flex-start;
}
</style>
