import { createContext, useContext, useState } from 'react';
import type { Problem } from '../../shared/errors';

interface FormState {
  /** The user has tried to submit, so unfinished fields may now complain. */
  attempted: boolean;
  /** Why the last submission failed. */
  problem?: Problem;
  unplugged?: boolean;
  /** Tells the form that what it was told about the previous file no longer holds. */
  onOtherFile?: () => void;
}

export const FormContext = createContext<FormState>({ attempted: false });
export const useFormState = (): FormState => useContext(FormContext);

export interface Bound<Value> {
  name: string;
  value: Value;
  onChange: (value: Value) => void;
}

export interface Fields<Values> {
  values: Values;
  set: (changes: Partial<Values>) => void;
  bind: <Name extends keyof Values & string>(name: Name) => Bound<Values[Name]>;
}

export function useFields<Values extends object>(initial: Values | (() => Values)): Fields<Values> {
  const [values, setValues] = useState(initial);
  const set = (changes: Partial<Values>): void => setValues((present) => ({ ...present, ...changes }));
  return {
    values,
    set,
    bind: (name) => ({
      name,
      value: values[name],
      onChange: (value) => setValues((present) => ({ ...present, [name]: value })),
    }),
  };
}
