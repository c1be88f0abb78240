within: "{where}: {message}"
