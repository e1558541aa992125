export default () => ({ siteConfig: { baseUrl: '/', customFields: { grader: 'digest' } } });
