export default () => ({ collectAnchor: () => undefined });
