# One exchange with the engine, as packages/clients/README.md describes it.

# Older releases of jsonlite keep only 15 digits. NA and Inf go as text, which the engine refuses.
exact_json <- function(numbers) {
  text <- sprintf(c('"%g"', "%.17g")[is.finite(numbers) + 1], numbers)
  structure(if (length(text) == 1) text else paste0("[", toString(text), "]"), class = "json")
}

write_json <- function(value, path) {
  text <- jsonlite::toJSON(
    rapply(value, exact_json, "numeric", how = "replace"),
    auto_unbox = TRUE, json_verbatim = TRUE, digits = NA, null = "null", na = "string"
  )
  writeBin(charToRaw(enc2utf8(text)), path)
}

write_columns <- function(folder, frame, positions) {
  connection <- file(file.path(folder, "columns.bin"), "wb")
  on.exit(close(connection))
  types <- lapply(positions, function(position) {
    column <- encode_column(frame[[position + 1]], nrow(frame))
    writeBin(as.double(column$values), connection)
    column[names(column) != "values"]
  })
  write_json(types, file.path(folder, "columns.json"))
}

# A bar on standard error, which appears once a run has taken a second.
progress_bar <- function(wanted) {
  start <- Sys.time()
  line <- ""
  show <- function(...) cat("\r", ..., sep = "", file = stderr())
  list(
    draw = function(done, total) {
      if (!wanted || Sys.time() < start + 1) {
        return()
      }
      bar <- sprintf("[%-30s] %d/%d", strrep("#", (30 * done) %/% total), done, total)
      line <<- formatC(bar, width = -nchar(line))
      show(line)
    },
    wipe = function() if (nzchar(line)) show(strrep(" ", nchar(line)), "\r")
  )
}

converse <- function(folder, frames, bar) {
  log <- file.path(folder, "log")
  arguments <- c(engine_path(), "client", folder)
  engine <- processx::process$new(find_node(), arguments, stdin = "|", stdout = "|", stderr = log)
  on.exit({
    engine$kill()
    bar$wipe()
  })
  while (engine$is_incomplete_output()) {
    engine$poll_io(-1)
    for (event in lapply(engine$read_output_lines(), jsonlite::parse_json)) {
      if (is.null(event[["table"]])) {
        bar$draw(event$done, event$total)
      } else {
        write_columns(folder, frames[[event$table]], event$positions)
        engine$write_input("\n")
      }
    }
  }
  engine$wait()
  if (engine$get_exit_status() != 0) {
    fail(
      "engine-failed", "The engine stopped with status ", engine$get_exit_status(), ". If it ran ",
      "out of memory, set threads to 1; otherwise this is a bug in Riesz.\n",
      paste(readLines(log, warn = FALSE), collapse = "\n")
    )
  }
}

read_part <- function(part, folder) {
  connection <- file(file.path(folder, part$file), "rb")
  on.exit(close(connection))
  values <- readBin(connection, "double", part$length)
  rows <- readBin(connection, "integer", part$length) + 1L
  list(regression = part$regression, rows = rows, values = values)
}

ask <- function(request, frames = list(), progress = FALSE) {
  folder <- tempfile("riesz-", tempdir(check = TRUE))
  on.exit(unlink(folder, recursive = TRUE))
  dir.create(folder, mode = "0700")
  write_json(request, file.path(folder, "request.json"))
  converse(folder, frames, progress_bar(isTRUE(progress)))
  answer <- jsonlite::read_json(file.path(folder, "answer.json"))
  fail_with(answer)
  answer$rows <- lapply(answer$rows, lapply, function(own) {
    list(error = own$error, parts = lapply(own$parts, read_part, folder))
  })
  answer
}
