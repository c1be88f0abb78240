# What only the workbench refuses.
web-fault: met a fault ({fault}); please report it
web-outside: leads outside the folder that is served; use a file inside it
web-signing-key: "{file} may be a signing key, which the workbench never reads; name another file"
web-wrong-suffix: "is not of a file type that can be used here: {suffixes}"
web-hidden-name: starts with _ or a point, so it would not be built; choose another name
web-no-key: is no key of a spec; clear it, and put its value where it belongs
web-no-template: is a spec or a table, not a template; name report, summary or a template file
web-named-twice: names {key} twice; keep one
web-form-out-of-step: the form does not fit the file; load the page again
web-unwritable: cannot take this change without altering something else; make it in a text editor
web-spec-too-large: would be larger than a spec may be; shorten its texts
web-write-protected: is write-protected; lift that, or save a copy
web-part-gone: no longer holds this part, or it was renamed; choose one from the folder's page
web-changed-on-disk: "{file} has changed on disk, so it was left as it is; load the page again"
web-not-undone: "{file} has changed since, so this was not undone; the earlier file is in the folder {kept}"
web-has-heirs: "This part is not removed, because others inherit from its file: {parts}"
web-variable-name: "Give the variable a name of letters, digits and _, such as F_arm. These are taken: {reserved}"
web-no-samples: No table of samples under a header was found in this file.
web-rating-displaced: was given for the part as it was; type the rating that holds now, or clear it to do without its check
web-no-folder: is not a folder; name the folder that holds the specs
web-port-taken: "cannot be used: {reason}; --port 0 takes a free one"
