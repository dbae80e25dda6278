<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { own } from '../../../shared/basics/names.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import IconButton from '../../common/IconButton.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { kindTexts, panelTexts } from '../../texts/editor.ts';
import { underlayTexts } from '../../texts/underlay.ts';
import FieldGroup from '../../form/FieldGroup.vue';
import FormField from '../../form/FormField.vue';
import SectionFields from '../../form/SectionFields.vue';
import LinkMass from './LinkMass.vue';
import LinkShape from './LinkShape.vue';

const { id } = defineProps<{ id: string }>();
const document = useDocument();

const MASS_KEYS = ['mass', 'centre', 'inertia', 'body'];

const path = computed(() => ['linkage', 'links', id]);
const entry = computed(() => own(document.project.linkage?.links, id));
</script>

<template>
  <template v-if="entry">
    <template v-if="id !== FRAME">
      <LinkShape :id="id" />
      <LinkMass :id="id" :entry="entry" />
    </template>
    <div v-if="entry.outline !== undefined" class="row">
      <span class="spacer">{{ t(underlayTexts.hasOutline) }}</span>
      <IconButton
        :icon="Trash2"
        :label="underlayTexts.removeOutline"
        @click="document.set([...path, 'outline'], undefined)"
      />
    </div>
    <FieldGroup :label="id === FRAME ? kindTexts.point.many : panelTexts.ownAxes">
      <FormField
        v-for="name in Object.keys(entry.points)"
        :key="name"
        :path="[...path, 'points', name]"
        :label="name"
      />
    </FieldGroup>
    <SectionFields
      :path="path"
      :omit="['points', 'outline', ...MASS_KEYS, ...(id === FRAME ? ['counterweight'] : [])]"
    />
  </template>
</template>
