# Tputs, Tgoto and Tpad print to every kind of handle that print accepts.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Encode ();
use Files  qw(read_file scratch_path);
use IO::File;
use Fixture qw(error_of object);
use POSIX   ();
use Test::More;

my $terminal = object( _cl => '1C', _cm => '%.', _bad => 'a%z' );

# Calls `$code` with a handle to a new file, opened with `$layers`, and returns the file's contents.
sub printed {
    my ( $code, $layers ) = @_;
    my $path = scratch_path();
    open my $handle, '>' . ( $layers // q{} ), $path or die "Cannot write $path: $!\n";
    $code->($handle);
    close $handle or die "Cannot write $path: $!\n";
    return read_file($path);
}

# Calls each output method with `$handle`, and returns their results joined.
sub call_each_method {
    my ($handle) = @_;
    return join q{}, $terminal->Tputs( 'cl', 1, $handle ), $terminal->Tputs( 'cl', 2, $handle ),
      $terminal->Tgoto( 'cm', 0, 65, $handle ), $terminal->Tpad( '2x', 1, $handle );
}

{

    package Wrapper;
    use overload '*{}' => sub { $_[0][0] }, fallback => 1;
}

subtest 'the kinds of handle' => sub {
    my %forms = (
        'a glob reference'     => sub { $_[0] },
        'a glob'               => sub { *{ $_[0] } },
        'an IO object'         => sub { *{ $_[0] }{IO} },
        'an IO::File'          => sub { bless $_[0],     'IO::File' },
        'an overloaded object' => sub { bless [ $_[0] ], 'Wrapper' },
    );
    for my $form ( sort keys %forms ) {
        my $returned;
        is printed( sub { $returned = call_each_method( $forms{$form}->(@_) ) } ), 'C.C.Ax..',
          "Tputs, Tgoto and Tpad print to $form";
        is $returned, 'C.C.Ax..', "Tputs, Tgoto and Tpad return what they print to $form";
    }

    is printed(
        sub {
            my ($handle) = @_;
            tie my $tied, 'Actor', sub { $handle };
            call_each_method($tied);
            $terminal->Tpad( 'y', 1, $tied );
        }
      ),
      'C.C.Ax..y', 'Tputs, Tgoto and Tpad print to a handle held in a tied scalar';
    done_testing;
};

{

    package Diverted;    ## no critic (ProhibitMultiplePackages)
    use overload '*{}' => sub { \*main::ELSEWHERE }, fallback => 1;
}

subtest 'ties and overloads' => sub {
    my @prints;
    tie *TIED, 'Actor', sub { push @prints, [@_] };
    call_each_method(*TIED);
    is_deeply \@prints, [ ['C.'], ['C.'], ['A'], ['x..'] ], 'a tied handle gets one PRINT for each method call';
    untie *TIED;

    is printed(
        sub {
            tie *{ $_[0] }, 'Actor', sub { push @prints, @_ };
            $terminal->Tpad( 'tied', 1, @_ );
            untie *{ $_[0] };
        }
      ),
      q{},
      'Tpad does not write to the file that is open underneath a tied handle';

    tie *ELSEWHERE, 'Actor', sub { 1 };
    is printed( sub { $terminal->Tpad( 'x', 1, bless $_[0], 'Diverted' ); bless $_[0], 'Plain' } ), q{},
      'Tpad does not write to the file that is open underneath a handle with an overloaded *{}';
    done_testing;
};

subtest 'what is printed and returned' => sub {
    my $long = "\xe9" x 2000;
    printed(
        sub {
            is $_, $long, 'Tpad and Tputs return a long non-ASCII result after printing it'
              for $terminal->Tpad( $long, 1, @_ ), object( is => $long )->Tputs( 'is', 1, @_ );
        }
    );

    is printed( sub { local ( $\, $, ) = qw(! ?); call_each_method(@_) } ), 'C.!C.!A!x..!',
      'Tputs, Tgoto and Tpad print $\ after each result, and do not print $,';
    is printed( sub { local $\ = q{!}; $terminal->Tputs( 'no', 1, @_ ); $terminal->Tgoto( 'no', 0, 0, @_ ) } ), q{!!},
      'Tputs and Tgoto print $\ even for a missing capability';
    is printed( sub { local $\ = q{!}; $terminal->Tgoto( 'bad', 0, 0, @_ ) } ), q{},
      'Tgoto prints nothing, not even $\, when it returns OOPS';
    is printed( sub { $terminal->Tputs( 'PADDING', 1, @_ ) } ), 1, 'Tputs prints a cached value that is a number';
    done_testing;
};

{

    # An encoding that :encoding flushes at each newline. It prefixes its output with the package that called it.
    package ByLines;    ## no critic (ProhibitMultiplePackages)
    use parent qw(Encode::Encoding);
    __PACKAGE__->Define('by-lines');
    sub needs_lines { return 1 }

    sub encode {        ## no critic (RequireArgUnpacking)
        my $bytes = $_[1];
        $_[1] = q{};
        return length $bytes ? caller() . ": $bytes" : q{};
    }
}

subtest 'layers' => sub {
    is printed( sub { $terminal->Tgoto( 'cm', 0, 0xe9, @_ ) }, ':encoding(UTF-8)' ), "\xc3\xa9",
      'an :encoding layer encodes a byte above 127 from Tgoto';
    is printed( sub { $terminal->Tpad( "a\n", 1, @_ ) }, ':crlf' ), "a\r\n",
      'a :crlf layer translates a newline in ASCII output from Tpad';
    is printed( sub { $terminal->Tgoto( 'cm', 0, 0x100, @_ ) }, ':encoding(UTF-8)' ), "\xc4\x80",
      'an :encoding layer encodes a wide character from Tgoto';

    is printed( sub { $terminal->Tpad( "\xe9", 1, @_ ) }, ':utf8' ), "\xc3\xa9",
      'a :utf8 layer encodes a byte above 127 from Tpad';
    is printed( sub { utf8::upgrade( my $text = "\xe9" ); $terminal->Tpad( $text, 1, @_ ) } ), "\xe9",
      'Tpad prints an upgraded character below 256 as one byte to a handle without :utf8';
    is printed( sub { $terminal->Tpad( $_, 1, @_ ) for 'a', "\xe9" }, ':encoding(UTF-8)' ), "a\xc3\xa9",
      'an :encoding layer that already has buffered output encodes a byte above 127 from Tpad';
    like printed( sub { $terminal->Tpad( $_, 1, @_ ) for 'a', "b\n" }, ':encoding(by-lines)' ), qr/\ATerm::Cap: ab\n/,
      "an :encoding layer that flushes at a newline is called from Term::Cap, not from the caller's scope";
    done_testing;
};

subtest 'in-memory handles' => sub {
    open my $memory, '>', \my $text or die "Cannot open a string: $!\n";
    call_each_method($memory);
    close $memory or die "Cannot close a string: $!\n";
    is $text, 'C.C.Ax..', 'Tputs, Tgoto and Tpad print to an in-memory handle';

    {
        use warnings FATAL => 'all';
        open my $handle, '>', \( my $string = q{} ) or die "Cannot open a string: $!\n"; ## no critic (RequireBriefOpen)
        $string = "\x{100}";
        is error_of { call_each_method($handle) }, 'no error',
          'printing to an in-memory handle whose scalar has a wide character does not warn';
        tie $string, 'Actor', sub { undef $handle; 'tied' };
        is_deeply [ $terminal->Tputs( 'cl', 1, $handle ), $handle ], [ 'C.', undef ],
          'Tputs survives an in-memory handle whose tied scalar frees the handle';
    }
    done_testing;
};

subtest 'buffers' => sub {
    my $path = scratch_path();
    my $file = IO::File->new( $path, '>' ) or die "Cannot write $path: $!\n";
    $terminal->Tputs( 'cl', 1, $file ) for 1, 2;
    ok -z $path, 'output from Tputs is buffered by default';
    $file->autoflush(1);
    $terminal->Tputs( 'cl', 1, $file );
    is -s $path, 6, 'Tputs flushes a handle that has autoflush on';

    my $encoded = ':encoding(UTF-16LE)';
    is printed( sub { call_each_method(@_) for 1 .. 2000 }, $encoded ), pack( 'v*', unpack 'C*', 'C.C.Ax..' x 2000 ),
      'no output is lost when the buffer of an :encoding layer fills';
    is printed( sub { local $\ = q{!}; $terminal->Tputs( 'no', 1, @_ ) for 1, 2 }, $encoded ), "!\0!\0",
      'Tputs prints $\ through an :encoding layer';
    {
        open my $handle, ">$encoded", $path or die "Cannot write $path: $!\n";
        print {$handle} 'x';
        select( ( select($handle), $| = 1 )[0] );    ## no critic (ProhibitOneArgSelect RequireLocalizedPunctuationVars)
        $terminal->Tputs( 'cl', 1, $handle );
        is -s $path, 6, 'Tputs flushes an :encoding layer if autoflush is on';
        close $handle or die "Cannot write $path: $!\n";
    }
    done_testing;
};

subtest 'arguments that are not handles' => sub {
    is $terminal->Tputs( 'cl', 1, $_ ), 'C.', "Tputs treats the false value '$_' as no handle" for 0, q{};
    like error_of { $terminal->Tputs( 'cl', 1, 'STDOUT' ) }, qr/as a symbol ref/,
      'Tputs dies if the handle is given by name, as in core';
    like error_of { $terminal->Tputs( 'cl', 1, [] ) }, qr/Not a GLOB reference/,
      'Tputs dies if the handle is an array reference';
    done_testing;
};

subtest 'a write that fails' => sub {
    local $SIG{PIPE} = 'IGNORE';
    pipe my $reader, my $writer or die "Cannot make a pipe: $!\n";
    close $reader or die "Cannot close a pipe: $!\n";
    binmode $writer, ':pop' or die "Cannot unbuffer a pipe: $!\n";
    is_deeply [ $terminal->Tputs( 'cl', 1, $writer ), 0 + $! ], [ 'C.', POSIX::EPIPE() ],
      'Tputs sets $! when its write fails, as print does';
    close $writer;
    done_testing;
};

done_testing;
