# One exchange with the engine, as packages/clients/README.md describes it.

# Older releases of jsonlite keep only 15 digits. NA and Inf go as text, which the engine refuses.
exact_json <- function(numbers) {
  text <- sprintf(c('"%g"', "%.17g")[is.finite(numbers) + 1], numbers)
  structure(if (length(text) == 1) text else paste0("[", toString(text), "]"), class = "json")
}

# Text as UTF-8. A byte that is no character is spelled as <e9>, so that distinct texts stay distinct.
as_utf8 <- function(text) {
  if (!is.character(text)) {
    return(text)
  }
  is_latin <- Encoding(text) == "latin1"
  text[is_latin] <- enc2utf8(text[is_latin])
  is_native <- Encoding(text) == "unknown" & !l10n_info()[["UTF-8"]]
  converted <- iconv(text[is_native], "", "UTF-8")
  text[is_native] <- ifelse(is.na(converted), text[is_native], converted)
  text[] <- iconv(text, "UTF-8", "UTF-8", sub = "byte")
  text
}

write_json <- function(value, path) {
  value <- rapply(value, as_utf8, how = "replace")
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

# Serves the engine until it has answered.
converse <- function(engine, folder, frames, bar) {
  on.exit(bar$wipe())
  said <- character()
  while (engine$is_incomplete_output()) {
    engine$poll_io(-1)
    said <- c(said, engine$read_error_lines())
    for (event in lapply(engine$read_output_lines(), jsonlite::parse_json)) {
      if (isTRUE(event[["answered"]])) {
        return()
      } else if (is.null(event[["table"]])) {
        bar$draw(event$done, event$total)
      } else {
        write_columns(folder, frames[[event$table]], event$positions)
        engine$write_input("\n")
      }
    }
  }
  said <- c(said, engine$read_all_error_lines())
  engine$wait()
  fail(
    "engine-failed", "The engine stopped with status ", engine$get_exit_status(), ". If it ran ",
    "out of memory, set threads to 1; otherwise this is a bug in Riesz.\n",
    paste(said, collapse = "\n")
  )
}

read_part <- function(part, folder) {
  connection <- file(file.path(folder, part$file), "rb")
  on.exit(close(connection))
  values <- readBin(connection, "double", part$length)
  rows <- readBin(connection, "integer", part$length) + 1L
  list(regression = part$regression, rows = rows, values = values)
}

ask <- function(request, frames = list(), progress = FALSE, simplify = FALSE) {
  node <- find_node()
  folder <- tempfile("riesz-", tempdir(check = TRUE))
  on.exit(unlink(folder, recursive = TRUE))
  dir.create(folder, mode = "0700")
  write_json(request, file.path(folder, "request.json"))
  arguments <- c(engine_path(), "client", folder)
  engine <- processx::process$new(node, arguments, stdin = "|", stdout = "|", stderr = "|")
  on.exit(engine$kill(), add = TRUE, after = FALSE)
  converse(engine, folder, frames, progress_bar(isTRUE(progress)))
  answer <- jsonlite::read_json(file.path(folder, "answer.json"), simplifyVector = simplify)
  fail_with(answer)
  read_parts <- function(own) list(error = own$error, parts = lapply(own$parts, read_part, folder))
  answer$rows <- lapply(answer$rows, lapply, read_parts)
  answer$predictions <- read_parts(answer$predictions)
  answer
}
