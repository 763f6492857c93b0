//! The stated limits hold, and what is beyond them is refused.

use std::io::{Cursor, Read, Write};

use serde_json::json;

use crate::support::*;

fn record_error(bytes: &[u8]) -> String {
    drivecalc::read_record(bytes, &Default::default()).expect_err("it is refused").to_string()
}

#[test]
fn a_project_has_ten_thousand_calculations_at_most() {
    let file = |count| project(vec![json!({ "kind": "cardan", "input": {} }); count].into());
    assert_eq!(answers(file(10_000).as_bytes()).as_array().unwrap().len(), 10_000);
    for beyond in [file(10_001), file(1) + &" ".repeat(50_000_000)] {
        assert!(drivecalc::run(beyond.as_bytes()).unwrap_err().to_string().contains("at most"));
    }
    assert!(drivecalc::run("[".repeat(1_000_000).as_bytes()).is_err());
}

#[test]
fn a_record_has_five_million_samples_at_most() {
    let most = "7\n".repeat(5_000_000);
    assert_eq!(json!(drivecalc::read_record(most.as_bytes(), &Default::default()).unwrap())["samples"], 5_000_000);
    assert!(record_error((most + "7").as_bytes()).contains("5000000"));
    assert!(record_error(&vec![0; 500_000_001]).contains("500 MB"));
}

/// A sound workbook with one more part, whose stated size is then changed.
fn workbook_stating(size: u32) -> Vec<u8> {
    const REAL_SIZE: u32 = 0x01_23_45;
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write_column(0, 0, [1, 2, 3]).expect("cells");
    let mut archive =
        zip::ZipWriter::new_append(Cursor::new(book.save_to_buffer().expect("a workbook"))).expect("a zip");
    archive.start_file("xl/more.xml", zip::write::SimpleFileOptions::default()).expect("a part");
    std::io::copy(&mut std::io::repeat(b' ').take(REAL_SIZE.into()), &mut archive).expect("its text");
    archive.flush().expect("it is written");
    let mut bytes = archive.finish().expect("its end").into_inner();
    for at in 0..bytes.len() - 4 {
        if bytes[at..at + 4] == REAL_SIZE.to_le_bytes() {
            bytes[at..at + 4].copy_from_slice(&size.to_le_bytes());
        }
    }
    bytes
}

#[test]
fn a_workbook_that_unpacks_to_too_much_or_to_more_than_it_says_is_refused() {
    assert!(drivecalc::read_record(&workbook_stating(0x01_23_45), &Default::default()).is_ok());
    for size in [100_000_001, 10] {
        assert!(record_error(&workbook_stating(size)).contains("too large"), "{size}");
    }
}
