# Files as people save them.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(capabilities error_of from_file from_variable);
use Test::More;

my $clean = <<'END';
demo|a demo:\
	:am:co#80:\
	:cl=\E[H:tc=base:
base|\
	the base:\
	:li#24:bs
END
my $expected = { am => 1, co => 80, cl => "\e[H", li => 24, bs => 1 };

subtest 'forms that read as a clean file' => sub {
    my %forms = (
        'clean'             => sub { },
        'CRLF'              => sub { s/\n/\r\n/g },
        'CR'                => sub { s/\n/\r/g },
        'a byte-order mark' => sub { s/\A/\xef\xbb\xbf/ },
        'trailing blanks'   => sub { s/\n/ \t \n/g },
        'blanks and CRLF'   => sub { s/\n/  \r\n/g },
        'spaces for tabs'   => sub { s/\t/        /g },
        'lines in between'  => sub { s/^(?=\w)/\n# a comment: with|demo|base:\n  \n/mg },
        'no final newline'  => sub { s/\n\z// },
        'Latin-1'           => sub { s/a demo/caf\xe9 \xa0\x85/ },
        'UTF-8'             => sub { s/a demo/caf\xc3\xa9 \xe2\x80\xa6/ },
    );

    for my $form ( sort keys %forms ) {
        local $_ = $clean;
        $forms{$form}->();
        my ($description) = /^(?:\xef\xbb\xbf)?demo[|]([^:]*)/m;
        my $terminal = from_file( 'demo', $_ );
        is_deeply capabilities($terminal), $expected, $form;
        is $terminal->{TERMCAP}, "demo|$description:am:co#80:cl=\\E[H:li#24:bs", "$form: the text";
    }
    done_testing;
};

subtest 'the end of a line' => sub {
    is from_file( 'demo', "demo:ss=a \n" )->{_ss},               'a ', 'a blank that ends a string is kept';
    is from_file( 'demo', "demo:tc=base$_\nbase:am:\n" )->{_am}, 1,    'but not one after a last tc=' for q{ }, " \t\r";
    is from_file( 'demo', "demo:ss=a:co#1 \n" )->{_co},          1,          'nor one after a number';
    is from_file( 'demo', "demo:aa:\\\n\n:bb:\n" )->{TERMCAP},   'demo:aa:', 'an empty line ends an entry';
    is from_file( 'demo', "demo:aa:\\\\\n\n:bb:\n" )->{TERMCAP}, 'demo:aa:bb:',
      'unless a second backslash is left before it, as in core';
    is from_file( 'demo', "demo:ss=a\\\\\n \n:bb:\n" )->{_bb}, undef, 'which a line of blanks does not look back to';
    is from_file( 'demo', "demo:ss=a\\\\" )->{_ss},            'a\\', 'the end of the file ends it too';
    is from_file( 'demo', "demo:ss=a\rb:\n" )->{_ss}, "a\rb",
      'a carriage return is no line end in a file that has newlines';
    done_testing;
};

subtest 'UTF-16' => sub {
    for my $layout (qw(v* n*)) {
        for my $mark ( [0xfeff], [] ) {
            like error_of { from_file( 'demo', pack $layout, @{$mark}, unpack 'C*', $clean ) },
              qr/ is in UTF-16: save it as ASCII or UTF-8\z/, 'UTF-16 is refused by name';
        }
    }

    for my $start (
        "\xff\n",   "\xfe\n",   "a\0\n\n",  "\0a\n\n", "\x80\0a\0", "a\0\x80\0", "\0\x80\0a", "\0a\0\x80",
        "\0\0\0\0", "\xff\xff", "\xfe\xfe", "a\xfe",   "a\xff",     "\0\0a\0",   "a\0\0\0",   "aaa\0",
        "a\0aa",    "aa\0a",    "\0aaa",    "\0\0\0a", "\0a\0\0"
      )
    {
        is from_file( 'demo', "$start\ndemo:am:\n" )->{_am}, 1, sprintf 'a file that starts with %vx is no UTF-16',
          $start;
    }
    like error_of { from_file( 'demo', $_ ) }, qr/UTF-16/, sprintf 'one that starts with %vx is', $_
      for "\1\0\x7f\0", "\x7f\0\1\0", "\0\x7f\0\1", "\0\1\0\x7f";
    done_testing;
};

subtest 'the same in TERMCAP' => sub {
    my $screen = "SC|demo|a virtual terminal:\\\n\t:am:co#80:\\\n\t:cl=\\E[H:\\\n\t:li#24:bs:";
    is_deeply capabilities( from_variable($screen) ), $expected, 'the multi-line TERMCAP of GNU screen';
    ( my $untidy = "\xef\xbb\xbf$screen\r" ) =~ s/\n/ \r\n/g;
    is_deeply from_variable($untidy), from_variable($screen), 'with a byte-order mark, blanks and CRLF';
    is from_variable("demo:ss=a\r")->{_ss}, 'a', 'a lone line may end in a carriage return';
    is from_variable("demo:ss=a \n:tt=b\\ ")->{TERMCAP}, "demo:ss=a \n:tt=b\\ ",
      'blanks stay unless they are between a backslash and a newline';
    is from_variable("#\tfrom file: /x\n$screen")->{_co}, 80, 'after a comment, as infocmp prints it';
    done_testing;
};

done_testing;
