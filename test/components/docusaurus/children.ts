/** Stands for the layout, and for the error boundary: a fault must fail its test. */
export default ({ children }) => children;
