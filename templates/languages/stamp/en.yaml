signoff: {reason_in_full: "The whole reason is in the signature’s properties."}
