engine_path <- function() system.file("dist", "bin.js", package = "riesz")

.onLoad <- function(libname, pkgname) {
  if (!nzchar(engine_path())) {
    stop("The engine is not built. Run `npm start` in the repository, then install.")
  }
}

major_version <- function(node) {
  printed <- tryCatch(processx::run(node, "--version")$stdout, error = function(error) "")
  if (grepl("^v[0-9]+[.]", printed)) as.integer(sub("^v([0-9]+).*", "\\1", printed)) else 0L
}

# processx searches the PATH itself, where Sys.which would start a shell.
find_node <- function() {
  node <- path.expand(Sys.getenv("RIESZ_NODE"))
  if (!nzchar(node)) node <- "node"
  version <- major_version(node)
  if (version >= 20) {
    return(node)
  }
  found <- if (version > 0) paste("is version", version) else "was not found"
  fail(
    "no-node", "Riesz needs Node.js 20 or later, but ", node, " ", found, ". Install it from ",
    "https://nodejs.org and restart R, or give its path: Sys.setenv(RIESZ_NODE = \"...\")."
  )
}
