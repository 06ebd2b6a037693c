# Where Tgetent looks for terminfo.
use strict;
use warnings;
use lib 't/lib';

use Files        qw(scratch_path write_file);
use MIME::Base64 qw(encode_base64);
use Fixture      qw(compiled error_of load terminfo_directory);
use Test::More;

my $NAME = 'our-own-terminal';
my $NONE = q{Can't find a valid termcap file};

sub entry   { my ($columns) = @_; return compiled( "$NAME|a test", cols => $columns ) }
sub columns { return load($NAME)->{_co} }

subtest 'the order of the places' => sub {
    local $ENV{TERMINFO_DIRS} = join q{:}, scratch_path(), q{}, map { terminfo_directory( $NAME, entry($_) ) } 3, 4;
    is columns(), 3, 'TERMINFO_DIRS, in order';
    local $ENV{HOME} = scratch_path();
    terminfo_directory( $NAME, entry(2), "$ENV{HOME}/.terminfo" );
    is columns(), 2, '~/.terminfo comes before that';
    local $ENV{TERMINFO} = terminfo_directory( $NAME, entry(1) );
    is columns(), 1, 'and TERMINFO first';

    my $base64 = encode_base64( entry(0x3eff) . "\0" x ( length( entry(1) ) % 2 ), q{} );
    for ( [ 5, 'hex:' . unpack 'H*', entry(5) ], [ 0x3eff, "b64:$base64" ] ) {
        local $ENV{TERMINFO} = $_->[1];
        is columns(), $_->[0], 'TERMINFO can hold the entry: ' . substr $_->[1], 0, 3;
    }
    local $ENV{TERMINFO} = 'hex:' . unpack 'H*', compiled( 'another', cols => 5 );
    is columns(), 2, 'if it is for this terminal';

    my $wrapped = 'b64:' . join "\n\t", unpack '(a8)*', encode_base64( entry(9), q{} );
    for my $variable (qw(TERMINFO TERMINFO_DIRS)) {
        local @ENV{qw(HOME TERMINFO)} = ( scratch_path(), scratch_path() );
        local $ENV{$variable}         = join q{:}, scratch_path(), terminfo_directory( $NAME, entry(8) ), $wrapped;
        is columns(), 8, "$variable is a list";
        local $ENV{$variable} = join q{:}, scratch_path(), $wrapped, terminfo_directory( $NAME, entry(8) );
        is columns(), 9, 'in which an item can be an entry, wrapped over lines';
    }

    local $ENV{TERMINFO} = terminfo_directory( $NAME, 'corrupt' );
    is columns(), 2, 'a corrupt entry is passed over';
    done_testing;
};

subtest 'beside a termcap file' => sub {
    local @ENV{qw(HOME TERMPATH)} = ( scratch_path(), q{} );
    terminfo_directory( $NAME, entry(2), "$ENV{HOME}/.terminfo" );
    write_file( "$ENV{HOME}/.termcap", "other:am:\n" );
    is columns(), 2, 'a ~/.termcap that lacks the terminal does not hide terminfo';
    {
        local ( $^W, $SIG{__WARN__} ) = ( 1, sub { die @_ } );    ## no critic (RequireCarping)
        is error_of { columns() }, 'no error', 'or warn under -w';
    }
    is error_of { load('no-such-terminal') }, 'failed termcap lookup on no-such-terminal', 'and the croak is the same';
    for my $variable (qw(TERMPATH TERMCAP)) {
        local $ENV{$variable} = "$ENV{HOME}/.termcap";
        is error_of { columns() }, "failed termcap lookup on $NAME", "a file that $variable names does";
    }
    done_testing;
};

subtest 'subdirectories' => sub {
    local $ENV{TERMINFO} = scratch_path();
    write_file( "$ENV{TERMINFO}/6f/$NAME", entry(6) );
    is columns(), 6, 'a hexadecimal subdirectory';

    # Read as paths, the first two names would lead to an entry. 2e is the subdirectory for a dot.
    write_file( "$ENV{TERMINFO}/$_", entry(7) ) for 'o/other/inside', '2e/any';
    is error_of { load($_) }, $NONE, 'a name is never a path' for 'other/inside', "../6f/$NAME", "$NAME\0", q{..};

    local $ENV{TERMINFO} = terminfo_directory( $NAME, entry(1) );
    write_file( "$ENV{TERMINFO}/6f/$NAME", entry(2) );
    is columns(), 1, 'a letter comes before its hexadecimal';
    done_testing;
};

subtest 'the digits of an entry in TERMINFO' => sub {

    # Between them these have each digit of base 64, and each length of its last group.
    my @strings   = map { pack( 'C*', 1 .. 127, 129 .. 255 ) . 'x' x $_ } 0 .. 2;
    my %encodings = (
        'hex in capitals'             => sub { 'hex:' . uc unpack 'H*', $_[0] },
        'b64'                         => sub { 'b64:' . encode_base64( $_[0] ) },
        'hex with continuation lines' => sub { 'hex:' . join "\\\n\t", unpack '(a61)*', unpack 'H*', $_[0] },
        'b64 with continuation lines' => sub { 'b64:' . encode_base64( $_[0], "\\\r\n" ) },
        'b64 as ncurses has it' => sub { ( my $text = encode_base64( $_[0], q{} ) ) =~ tr{+/=}{-_}d; "b64:$text" },
    );
    for my $encoding ( sort keys %encodings ) {
        my @read =
          map { local $ENV{TERMINFO} = $encodings{$encoding}->( compiled( $NAME, bel => $_ ) ); load($NAME)->{_bl} }
          @strings;
        is_deeply \@read, \@strings, $encoding;
    }

    local $ENV{TERMINFO} = $encodings{'hex in capitals'}->( entry(1) );
    substr $ENV{TERMINFO}, 64, 0, '\\';
    like error_of { columns() }, qr/TERMINFO is cut off or corrupt/,
      'a backslash inside a line makes the entry corrupt';

    # An encoding, a place in it that is within the entry's description, and characters that are no digits of it.
    for ( [ 'hex in capitals', 64, qw(g G / @ `) ], [ 'b64 as ncurses has it', 44, qw(@ [ ` { * . ^), q{,} ] ) {
        my ( $encoding, $place, @others ) = @{$_};
        my $text = $encodings{$encoding}->( entry(1) );
        my ( $before, $after ) = ( substr( $text, 0, $place ), substr $text, $place + 1 );
        local $ENV{TERMINFO} = "${before}B$after";
        is columns(), 1, "$encoding: any digit will do in the description";
        for my $other (@others) {
            local $ENV{TERMINFO} = "$before$other$after";
            like error_of { columns() }, qr/TERMINFO is cut off or corrupt/, "$other is no digit";
            local $ENV{TERMINFO} = "$text$other";
            like error_of { columns() }, qr/TERMINFO is cut off or corrupt/, 'nor is it passed over';
        }
    }
    done_testing;
};

done_testing;
