const withBaseUrl = (address) => address;

export default withBaseUrl;
export const useBaseUrlUtils = () => ({ withBaseUrl });
