import styles from './styles.module.css';

/** An envelope, centred on the origin. */
export const ENVELOPE = (
  <g className={styles.envelope}>
    <rect x="-7" y="-5" width="14" height="10" rx="1" />
    <path d="M-7-5l7 5.5l7-5.5" />
  </g>
);
