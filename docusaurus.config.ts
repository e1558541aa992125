import type { Config } from '@docusaurus/types';
const config: Config = { title: 'Радіальні маршрути', url: 'http://localhost', baseUrl: '/' };
export default config;
