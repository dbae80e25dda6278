<script setup lang="ts">
import type { ToolPicture } from './tools/tool.ts';

/** Each tool is shown by the symbol that it draws. */
defineProps<{ picture: ToolPicture }>();
</script>

<template>
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <path :d="picture.lines" fill="none" />
    <path :d="picture.shapes" fill="var(--surface)" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 22px;
  height: 22px;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
