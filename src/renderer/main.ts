import './zod'
import '@fontsource-variable/inter'
import './styles/tokens.css'
import './styles/base.css'
import './styles/overlays.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppFrame from './frame/AppFrame.vue'
import { useNoticesStore } from './stores/notices'
import { useSettingsStore } from './stores/settings'

const app = createApp(AppFrame).use(createPinia())

app.config.errorHandler = (error): void => {
  console.error(error)
  useNoticesStore().fail(error)
}

await useSettingsStore().load()
app.mount('#app')
