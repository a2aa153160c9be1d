import '@fontsource-variable/inter';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './shell/App.vue';
import { useNotices } from './ui/notices.ts';
import { loadStoredData } from './stores/stored-data.ts';

const app = createApp(App).use(createPinia());
app.config.errorHandler = (error) => {
  console.error(error);
  useNotices().fail([{ code: 'unexpected', params: { detail: String(error) } }]);
};
void loadStoredData().finally(() => app.mount('#app'));
