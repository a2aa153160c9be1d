import { defineStore } from 'pinia';
import { ref } from 'vue';

export type View = 'order' | 'plan' | 'cutting' | 'history' | 'rack';

export const useNavigation = defineStore('navigation', () => ({ view: ref<View>('order') }));
