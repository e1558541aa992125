export { Button, CORNERS, CROSS, IconButton, LinkButton, PENCIL, PlayButton, TICK } from './Button';
export { Field, Select, Switch, TextArea, type FieldProps, type SelectProps } from './fields';
export { Card, Disclosure, Hint, Notice, Row, Stack } from './surfaces';
export { CheckGroup, RadioGroup } from './chips';
export { DraftField, type DraftFieldProps } from './DraftField';
