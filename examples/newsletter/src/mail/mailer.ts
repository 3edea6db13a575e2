export interface Mail {
  from: string;
  to: string;
  body: string;
}

export interface Mailer {
  send(mail: Mail): Promise<void>;
}
