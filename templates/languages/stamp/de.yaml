signoff: {reason_in_full: "Der ganze Grund steht in den Signatureigenschaften."}
