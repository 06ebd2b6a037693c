# Where Tgetent looks for terminfo.
use strict;
use warnings;
use lib 't/lib';

use B            ();
use Files        qw(scratch_path write_file);
use MIME::Base64 qw(encode_base64);
use Fixture      qw(compiled error_of load terminfo_directory);
use Test::More;

my $NAME      = 'our-own-terminal';
my $NOT_FOUND = q{Can't find a valid termcap file};

sub entry   { my ($columns) = @_; return compiled( "$NAME|a test", cols => $columns ) }
sub columns { return load($NAME)->{_co} }

subtest 'the order of the search locations' => sub {
    local $ENV{TERMINFO_DIRS} = join q{:}, scratch_path(), q{}, map { terminfo_directory( $NAME, entry($_) ) } 3, 4;
    is columns(), 3, 'the directories in TERMINFO_DIRS are searched in order';
    local $ENV{HOME} = scratch_path();
    terminfo_directory( $NAME, entry(2), "$ENV{HOME}/.terminfo" );
    is columns(), 2, '~/.terminfo is searched before TERMINFO_DIRS';
    local $ENV{TERMINFO} = terminfo_directory( $NAME, entry(1) );
    is columns(), 1, 'TERMINFO is searched before ~/.terminfo';

    my $base64 = encode_base64( entry(0x3eff) . "\0" x ( length( entry(1) ) % 2 ), q{} );
    for ( [ 5, 'hex:' . unpack 'H*', entry(5) ], [ 0x3eff, "b64:$base64" ] ) {
        local $ENV{TERMINFO} = $_->[1];
        is columns(), $_->[0], 'TERMINFO can hold an inline entry encoded as ' . substr $_->[1], 0, 3;
    }
    local $ENV{TERMINFO} = 'hex:' . unpack 'H*', compiled( 'another', cols => 5 );
    is columns(), 2, 'an inline entry in TERMINFO is skipped if it is for another terminal';

    my $wrapped = 'b64:' . join "\n\t", unpack '(a8)*', encode_base64( entry(9), q{} );
    for my $variable (qw(TERMINFO TERMINFO_DIRS)) {
        local @ENV{qw(HOME TERMINFO)} = ( scratch_path(), scratch_path() );
        local $ENV{$variable}         = join q{:}, scratch_path(), terminfo_directory( $NAME, entry(8) ), $wrapped;
        is columns(), 8, "$variable is a colon-separated list, searched in order";
        local $ENV{$variable} = join q{:}, scratch_path(), $wrapped, terminfo_directory( $NAME, entry(8) );
        is columns(), 9, "an item of $variable can be an inline entry that is wrapped over several lines";
    }

    local $ENV{TERMINFO} = terminfo_directory( $NAME, 'corrupt' );
    is columns(), 2, 'a corrupt terminfo entry is skipped if a later search location has a valid entry';
    done_testing;
};

subtest 'when a termcap file exists' => sub {
    local @ENV{qw(HOME TERMPATH)} = ( scratch_path(), q{} );
    terminfo_directory( $NAME, entry(2), "$ENV{HOME}/.terminfo" );
    write_file( "$ENV{HOME}/.termcap", "other:am:\n" );
    is columns(), 2, 'a ~/.termcap that lacks the terminal does not hide terminfo';
    {
        local ( $^W, $SIG{__WARN__} ) = ( 1, sub { die @_ } );    ## no critic (RequireCarping)
        is error_of { columns() }, 'no error', 'falling back from ~/.termcap to terminfo does not warn under -w';
    }
    is error_of { load('no-such-terminal') }, 'failed termcap lookup on no-such-terminal',
      'a terminal in neither ~/.termcap nor terminfo croaks with "failed termcap lookup"';
    for my $variable (qw(TERMPATH TERMCAP)) {
        local $ENV{$variable} = "$ENV{HOME}/.termcap";
        is error_of { columns() }, "failed termcap lookup on $NAME",
          "terminfo is not searched if $variable names a termcap file";
    }
    done_testing;
};

subtest 'subdirectories' => sub {
    local $ENV{TERMINFO} = scratch_path();
    write_file( "$ENV{TERMINFO}/6f/$NAME", entry(6) );
    is columns(), 6, 'a terminfo entry is found in a subdirectory named in hexadecimal';

    # Read as paths, the first two names would lead to an entry. 2e is the subdirectory for a dot.
    write_file( "$ENV{TERMINFO}/$_", entry(7) ) for 'o/other/inside', '2e/any';
    is error_of { load($_) }, $NOT_FOUND, 'terminfo is not searched by path for the terminal name ' . B::perlstring($_)
      for 'other/inside', "../6f/$NAME", "$NAME\0", q{..};

    local $ENV{TERMINFO} = terminfo_directory( $NAME, entry(1) );
    write_file( "$ENV{TERMINFO}/6f/$NAME", entry(2) );
    is columns(), 1, 'the terminfo subdirectory named by a letter is searched before the hexadecimal subdirectory';
    done_testing;
};

subtest 'decoding an inline entry in TERMINFO' => sub {

    # Together, these strings encode to every base64 digit, and to every length of the final base64 group.
    my @strings   = map { pack( 'C*', 1 .. 127, 129 .. 255 ) . 'x' x $_ } 0 .. 2;
    my %encodings = (
        'upper-case hex'              => sub { 'hex:' . uc unpack 'H*', $_[0] },
        'b64'                         => sub { 'b64:' . encode_base64( $_[0] ) },
        'hex with continuation lines' => sub { 'hex:' . join "\\\n\t", unpack '(a61)*', unpack 'H*', $_[0] },
        'b64 with continuation lines' => sub { 'b64:' . encode_base64( $_[0], "\\\r\n" ) },
        'unpadded URL-safe b64' => sub { ( my $text = encode_base64( $_[0], q{} ) ) =~ tr{+/=}{-_}d; "b64:$text" },
    );
    for my $encoding ( sort keys %encodings ) {
        my @read =
          map { local $ENV{TERMINFO} = $encodings{$encoding}->( compiled( $NAME, bel => $_ ) ); load($NAME)->{_bl} }
          @strings;
        is_deeply \@read, \@strings, "an inline entry in TERMINFO is decoded from $encoding";
    }

    local $ENV{TERMINFO} = $encodings{'upper-case hex'}->( entry(1) );
    substr $ENV{TERMINFO}, 64, 0, '\\';
    like error_of { columns() }, qr/TERMINFO is cut off or corrupt/,
      'a backslash in the middle of a line makes an inline entry corrupt';

    # Each row: an encoding, an offset in the encoded text that falls within the entry's description, and characters
    # that are not digits in that encoding.
    for ( [ 'upper-case hex', 64, qw(g G / @ `) ], [ 'unpadded URL-safe b64', 44, qw(@ [ ` { * . ^), q{,} ] ) {
        my ( $encoding, $offset, @non_digits ) = @{$_};
        my $text = $encodings{$encoding}->( entry(1) );
        my ( $before, $after ) = ( substr( $text, 0, $offset ), substr $text, $offset + 1 );
        local $ENV{TERMINFO} = "${before}B$after";
        is columns(), 1, "an inline entry in $encoding still loads with a digit of its description changed";
        for my $non_digit (@non_digits) {
            local $ENV{TERMINFO} = "$before$non_digit$after";
            like error_of { columns() }, qr/TERMINFO is cut off or corrupt/,
              "an inline entry in $encoding is corrupt with $non_digit in place of a digit";
            local $ENV{TERMINFO} = "$text$non_digit";
            like error_of { columns() }, qr/TERMINFO is cut off or corrupt/,
              "an inline entry in $encoding is corrupt with $non_digit appended";
        }
    }
    done_testing;
};

done_testing;
